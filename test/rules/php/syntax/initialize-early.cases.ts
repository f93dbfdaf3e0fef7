import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$a = 0; while (f()) { $b = []; } $a = 0; $c = f(); $d = [1]; function g($e) { if ($e) {} $e = 0; }')],
  invalid: [reports("namespace A; if (f()) {} «$a» = ''; function g() { try {} finally {} «$b» = array(); }")],
};
