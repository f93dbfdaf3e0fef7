import olderPhpunit from '../../../../rules/php/compatibility/older-phpunit.js';
import { defineFixer, use } from '../fixer.js';
import { upTo } from '../phpunit-target.js';

const METHODS = { '5.4': ['createMock'], '5.5': ['createPartialMock'] };

export default defineFixer('php_unit_mock', {
  uses: ({ target }) => [use(olderPhpunit, {}, [{ id: 'oldMethod', when: { wanted: upTo(target, METHODS) } }])],
});
