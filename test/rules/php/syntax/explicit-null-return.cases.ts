import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f() { g(function () { return 1; }); return; } if ($a) return; return 1;')],
  invalid: [loud('function f() { if ($a) { «return»; } return 1; }')],
};
