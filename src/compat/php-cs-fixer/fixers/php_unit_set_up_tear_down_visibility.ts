import testMethods from '../../../../rules/php/naming/test-methods.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_set_up_tear_down_visibility', {
  uses: () => [use(testMethods, {}, [{ id: 'publicFixture' }])],
});
