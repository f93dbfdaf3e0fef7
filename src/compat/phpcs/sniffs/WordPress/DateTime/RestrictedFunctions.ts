import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'WordPress.DateTime.RestrictedFunctions',
  restrictedFunctionsSniff({ timezone_change: 'timeZone', date: 'date' }),
);
