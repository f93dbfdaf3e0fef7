import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'WordPress.PHP.RestrictedPHPFunctions',
  restrictedFunctionsSniff({ create_function: 'createFunction' }),
);
