import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('WordPress.PHP.DevelopmentFunctions', {
  ...restrictedFunctionsSniff({ error_log: 'debugging', prevent_path_disclosure: 'disclosure' }),
  warnings: true,
});
