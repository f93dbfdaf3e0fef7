import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';

const CLASSES = {
  '4.8': /^PHPUnit_Framework_TestCase$/,
  '5.7': /^PHPUnit_Framework_(?:TestCase|Assert|BaseTestListener|TestListener)$/,
  '6.0': /^/,
  newest: /^/,
};

export default defineFixer('php_unit_namespaced', {
  uses: ({ target }) => [use(olderPhpunit, {}, [{ id: 'oldClass', when: ({ name }) => CLASSES[target].test(name) }])],
});
