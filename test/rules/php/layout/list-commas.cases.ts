import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(1, [2,3]); isset($a,$b);'), passes('f(1,   2);', { mayAlign: true }), passes('f(1,  // a\n2);')],
  invalid: [
    fixes('f(1 «,» 2);', 'f(1, 2);'),
    fixes('fn ($a«,»$b) => 1;', 'fn ($a, $b) => 1;'),
    fixes('f(1,«  »\n2);', 'f(1,\n2);'),
  ],
};
