import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('WordPress.Security.SafeRedirect', {
  ...restrictedFunctionsSniff({ wp_redirect: 'redirect' }),
  warnings: true,
});
