import typeCase from '../../../../rules/php/syntax/type-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('lowercase_cast', {
  uses: () => [use(typeCase, {}, [{ id: 'notLowerCase', when: { place: 'cast' } }])],
});
