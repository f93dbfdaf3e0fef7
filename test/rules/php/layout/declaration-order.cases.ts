import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes("global $a; const B = 1; $c = 1; define('D', $c); function f() { global $e; $g = 1; }")],
  invalid: [reports("define('A', 1); «global» $b; $c = 1; «const» D = 1; function f() { $e = 1; «global» $g; }")],
};
