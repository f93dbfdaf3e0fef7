import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';
import { upTo } from '../phpunit-target.js';

const METHODS = {
  '5.2': ['setExpectedException'],
  '5.6': ['setExpectedExceptionRegExp'],
  '8.4': ['expectExceptionMessageRegExp'],
};

export default defineFixer('php_unit_expectation', {
  uses: ({ target }) => [use(olderPhpunit, {}, [{ id: 'oldMethod', when: { name: upTo(target, METHODS) } }])],
});
