import builtInNameCase from '../../../../rules/php/syntax/built-in-name-case.js';
import keywordCase from '../../../../rules/php/syntax/keyword-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('magic_constant_casing', {
  uses: () => [
    use(builtInNameCase, {}, [{ id: 'magicConstant' }]),
    use(keywordCase, { except: [] }, [{ id: 'notLowerCase', when: { keyword: 'class', owner: 'staticFetch' } }]),
  ],
});
