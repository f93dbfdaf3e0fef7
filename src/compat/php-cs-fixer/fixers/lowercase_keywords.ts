import keywordCase from '../../../../rules/php/syntax/keyword-case.js';
import typeCase from '../../../../rules/php/syntax/type-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('lowercase_keywords', {
  uses: () => [
    use(keywordCase, { except: [] }, [
      { id: 'notLowerCase', when: ({ keyword }) => !['self', 'parent', '__halt_compiler'].includes(keyword) },
    ]),
    use(typeCase, {}, [{ id: 'notLowerCase', when: { type: ['array', 'callable', 'static'] } }]),
  ],
});
