import wordpressRestrictedApi from '../../../../../../rules/frameworks/wordpress/wordpress-restricted-api.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.DB.RestrictedClasses', {
  properties: { exclude: property.list([], { samples: [['mysql']] }) },
  uses: ({ exclude }) => [
    use(
      wordpressRestrictedApi,
      { ignore: [] },
      exclude.includes('mysql')
        ? []
        : [
            {
              id: 'class',
              when: { isDirect: true, needsImport: false },
              code: 'mysql__PDO',
              variants: { pattern: /^mysql__(?:mysqli|PDO|PDOStatement)$/i, codeFor: ({ name }) => `mysql__${name}` },
            },
          ],
    ),
  ],
});
