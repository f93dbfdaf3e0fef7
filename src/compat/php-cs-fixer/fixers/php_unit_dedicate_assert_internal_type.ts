import specificAssertions from '../../../../rules/php/correctness/specific-assertions.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_dedicate_assert_internal_type', {
  uses: () => [use(specificAssertions, {}, [{ id: 'typeName' }])],
});
