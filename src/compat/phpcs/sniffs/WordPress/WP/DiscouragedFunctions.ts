import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('WordPress.WP.DiscouragedFunctions', {
  ...restrictedFunctionsSniff({ query_posts: 'queryPosts', wp_reset_query: 'resetQuery' }),
  warnings: true,
});
