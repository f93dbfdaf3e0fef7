import builtInNameCase from '../../../../rules/php/syntax/built-in-name-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('magic_method_casing', {
  uses: () => [use(builtInNameCase, {}, [{ id: 'magicMethod', when: ({ owner }) => owner !== 'staticFetch' }])],
});
