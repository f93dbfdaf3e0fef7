import naming from '../../../../../../rules/php/naming/naming.js';
import { fitsStyle } from '../../../../../analysis/names/styles.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Classes.ValidClassName', {
  warnings: ['MissingBrace'],
  otherCodes: ['MissingBrace'],
  uses: () => [
    use(naming, { classes: 'PascalCase' }, [
      {
        id: 'wrongStyle',
        when: ({ kind, name }) => kind === 'classes' && !fitsStyle(name, 'PascalCase'),
        code: 'NotCamelCaps',
      },
    ]),
  ],
});
