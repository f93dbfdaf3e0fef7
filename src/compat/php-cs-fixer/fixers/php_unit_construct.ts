import specificAssertions from '../../../../rules/php/correctness/specific-assertions.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_construct', {
  uses: ({ assertions }) => [use(specificAssertions, {}, [{ id: 'literal', when: { name: assertions } }])],
});
