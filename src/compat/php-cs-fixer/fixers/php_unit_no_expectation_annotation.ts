import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_no_expectation_annotation', {
  uses: () => [use(olderPhpunit, {}, [{ id: 'exceptionTag' }])],
});
