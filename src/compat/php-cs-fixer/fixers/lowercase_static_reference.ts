import keywordCase from '../../../../rules/php/syntax/keyword-case.js';
import typeCase from '../../../../rules/php/syntax/type-case.js';
import { defineFixer, use } from '../fixer.js';

const WORDS = ['self', 'static', 'parent'];

export default defineFixer('lowercase_static_reference', {
  uses: () => [
    use(keywordCase, { except: [] }, [{ id: 'notLowerCase', when: { keyword: WORDS, owner: 'staticFetch' } }]),
    use(typeCase, {}, [{ id: 'notLowerCase', when: { type: 'static', place: 'return' } }]),
  ],
});
