import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'function f($a) { $b = 0; if ($a) { return $a; } foreach (g() as $c) { return $c; } static $d; return $b ? $d : $this; }',
    ),
    passes('function f() { preg_match(A, B, $a); return $a; } if (f()) { $b = 1; } return $b;'),
  ],
  invalid: [
    reports('function f() { if (g()) { $a = 1; return «$a»; } $b = 2; return «$b»; } function g() { return «$c»; }'),
  ],
};
