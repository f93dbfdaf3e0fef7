import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('$a = 1; return $a;'), passes('function &f() { $a = 1; return $a; }')],
  invalid: [reports('function f() { «$a» = 1; return $a; }')],
};
