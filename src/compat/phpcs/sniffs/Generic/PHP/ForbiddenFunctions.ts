import functionAliases from '../../../../../../rules/php/restrictions/function-aliases.js';
import { functionTableSniff } from '../../../function-tables.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'Generic.PHP.ForbiddenFunctions',
  functionTableSniff(functionAliases, {
    forbiddenFunctions: { sizeof: 'count', delete: 'unset' },
    error: true,
  }),
);
