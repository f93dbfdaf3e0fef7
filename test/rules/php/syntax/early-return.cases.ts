import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'function f() { if ($a) { if ($b) {} } g(); return 1; } function g() { if ($a) { if ($b) {} else {} } return 1; }',
    ),
    passes('function f() { if ($a) { if ($b) {} g(); } return 1; } interface A { function f(); }'),
  ],
  invalid: [reports('class A { function f() { $c = 0; «if» ($a) { g(); if ($b) { $c = 1; } } return $c; } }')],
};
