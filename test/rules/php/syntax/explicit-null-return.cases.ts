import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f() { g(function () { return 1; }); return; } if ($a) return; return 1;')],
  invalid: [reports('function f() { if ($a) { «return»; } return 1; }')],
};
