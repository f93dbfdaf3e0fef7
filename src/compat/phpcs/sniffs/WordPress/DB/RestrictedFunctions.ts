import wordpressRestrictedApi from '../../../../../../rules/frameworks/wordpress/wordpress-restricted-api.js';
import { DATABASE_ADVICE } from '../../../../../analysis/wordpress/restricted-api.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.DB.RestrictedFunctions', {
  properties: { exclude: property.list([], { samples: [['mysql']] }) },
  uses: ({ exclude }) => [
    use(
      wordpressRestrictedApi,
      { ignore: [] },
      exclude.includes('mysql')
        ? []
        : [
            {
              id: 'function',
              when: { advice: DATABASE_ADVICE },
              code: 'mysql_mysql_query',
              variants: { pattern: /^mysql_(?:mysql|maxdb)\w+$/, codeFor: ({ name }) => `mysql_${name}` },
            },
          ],
    ),
  ],
});
