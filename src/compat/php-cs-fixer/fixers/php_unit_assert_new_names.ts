import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_assert_new_names', {
  uses: () => [use(olderPhpunit, {}, [{ id: 'oldMethod', when: ({ name }) => name.startsWith('assert') }])],
});
