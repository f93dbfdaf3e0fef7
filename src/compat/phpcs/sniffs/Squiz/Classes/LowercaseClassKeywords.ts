import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import { defineSniff, use } from '../../../sniff.js';

// prettier-ignore
const KEYWORDS = [
  'class', 'interface', 'trait', 'enum', 'extends', 'implements', 'abstract', 'final', 'readonly', 'var', 'const',
];
/** `use const` and `::class`. */
const OVERLOOKED = ['import', 'importItem', 'staticFetch'];

export default defineSniff('Squiz.Classes.LowercaseClassKeywords', {
  uses: () => [
    use(keywordCase, {}, [
      {
        id: 'notLowerCase',
        when: ({ keyword, owner }) => KEYWORDS.includes(keyword) && !OVERLOOKED.includes(owner),
        code: 'FoundUppercase',
      },
    ]),
  ],
});
