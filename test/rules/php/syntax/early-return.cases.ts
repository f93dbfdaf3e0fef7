import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'function f() { if ($a) { if ($b) {} } g(); return 1; } function g() { if ($a) { if ($b) {} else {} } return 1; }',
    ),
    quiet('function f() { if ($a) { if ($b) {} g(); } return 1; } interface A { function f(); }'),
  ],
  invalid: [loud('class A { function f() { $c = 0; «if» ($a) { g(); if ($b) { $c = 1; } } return $c; } }')],
};
