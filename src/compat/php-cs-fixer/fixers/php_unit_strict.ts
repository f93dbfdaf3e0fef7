import specificAssertions from '../../../../rules/php/correctness/specific-assertions.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_strict', {
  uses: ({ assertions }) => [use(specificAssertions, {}, [{ id: 'loose', when: { name: assertions } }])],
});
