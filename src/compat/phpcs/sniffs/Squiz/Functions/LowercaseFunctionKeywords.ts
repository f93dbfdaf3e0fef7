import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import typeCase from '../../../../../../rules/php/syntax/type-case.js';
import { defineSniff, use } from '../../../sniff.js';

const KEYWORDS = ['function', 'fn', 'public', 'protected', 'private', 'static', 'abstract', 'final'];

export default defineSniff('Squiz.Functions.LowercaseFunctionKeywords', {
  uses: () => [
    // The sniff overlooks `use function`.
    use(keywordCase, {}, [
      {
        id: 'notLowerCase',
        when: ({ keyword, owner }) => KEYWORDS.includes(keyword) && owner !== 'import' && owner !== 'importItem',
        code: 'FoundUppercase',
      },
    ]),
    use(typeCase, {}, [{ id: 'notLowerCase', when: { type: 'static' }, code: 'FoundUppercase' }]),
  ],
});
