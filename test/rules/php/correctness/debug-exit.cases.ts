import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      "defined('A') or exit; if ($a) exit; if ($b) { f(); die; } switch ($c) { case 1: exit; break; } exit; function f() {}",
    ),
  ],
  invalid: [loud('function f() { «exit»(1); return $a; } «DIE»; f();')],
};
