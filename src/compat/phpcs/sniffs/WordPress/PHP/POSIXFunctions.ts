import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'WordPress.PHP.POSIXFunctions',
  restrictedFunctionsSniff({ ereg: 'posixMatch', ereg_replace: 'posixReplace', split: 'posixSplit' }),
);
