import hookName from '../../../../../../rules/frameworks/wordpress/hook-name.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.NamingConventions.ValidHookName', {
  properties: { additionalWordDelimiters: property.text('', { samples: ['-/'] }) },
  warnings: ['UseUnderscores'],
  uses: ({ additionalWordDelimiters }) => [
    use(hookName, { separators: additionalWordDelimiters }, [
      { id: 'notLowerCase', code: 'NotLowercase' },
      { id: 'separator', code: 'UseUnderscores' },
    ]),
  ],
});
