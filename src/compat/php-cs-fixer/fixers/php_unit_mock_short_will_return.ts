import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_mock_short_will_return', {
  uses: () => [use(olderPhpunit, {}, [{ id: 'longStub' }])],
});
