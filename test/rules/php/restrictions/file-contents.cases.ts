import { reports, passes } from '../../../support/php-cases.js';

const options = { statements: '\\.inc\\.php$', texts: '\\.lang\\.php$' };

export default {
  valid: [
    passes(
      "defined('A') or exit; require 'b.php'; if (!function_exists('f')) { function f() { g(); } } ?>\n\n",
      options,
      { path: 'a.func.php' },
    ),
    passes("$t = array('a' => array('b')); $t['c'] = 'd' . $e;", options, { path: 'a.lang.php' }),
    passes('$f = function () {}; f();', options, { path: 'a.inc.php' }),
    passes('function f() {} f();', options),
  ],
  invalid: [
    reports('class A {} «$a» = new A(); «if» ($a) { f(); }', options, { path: 'a.class.php' }),
    reports("«$t»['a'] = f(); «function» f() {}", options, { path: 'a.lang.php' }),
    reports('if ($a) { function «f»() {} } class «A» {}', options, { path: 'a.inc.php' }),
  ],
};
