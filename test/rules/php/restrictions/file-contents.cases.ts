import { loud, quiet } from '../../../support/php-cases.js';

const options = { statements: '\\.inc\\.php$', texts: '\\.lang\\.php$' };

export default {
  valid: [
    quiet(
      "defined('A') or exit; require 'b.php'; if (!function_exists('f')) { function f() { g(); } } ?>\n\n",
      options,
      { path: 'a.func.php' },
    ),
    quiet("$t = array('a' => array('b')); $t['c'] = 'd' . $e;", options, { path: 'a.lang.php' }),
    quiet('$f = function () {}; f();', options, { path: 'a.inc.php' }),
    quiet('function f() {} f();', options),
  ],
  invalid: [
    loud('class A {} «$a» = new A(); «if» ($a) { f(); }', options, { path: 'a.class.php' }),
    loud("«$t»['a'] = f(); «function» f() {}", options, { path: 'a.lang.php' }),
    loud('if ($a) { function «f»() {} } class «A» {}', options, { path: 'a.inc.php' }),
  ],
};
