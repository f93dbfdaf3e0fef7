import discouragedFunctions from '../../../../../../rules/php/restrictions/discouraged-functions.js';
import { functionTableSniff } from '../../../function-tables.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'Squiz.PHP.DiscouragedFunctions',
  functionTableSniff(discouragedFunctions, {
    forbiddenFunctions: { error_log: '', print_r: '', var_dump: '' },
    error: false,
  }),
);
