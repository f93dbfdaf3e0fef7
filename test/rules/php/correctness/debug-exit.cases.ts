import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      "defined('A') or exit; if ($a) exit; if ($b) { f(); die; } switch ($c) { case 1: exit; break; } exit; function f() {}",
    ),
  ],
  invalid: [reports('function f() { «exit»(1); return $a; } «DIE»; f();')],
};
