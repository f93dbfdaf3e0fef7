import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f() ;'), passes('f($a\n->b());', { afterChain: 'own-line' })],
  invalid: [fixes('f() // a\n«;»', 'f(); // a'), fixes('$a\n->b()«;»', '$a\n->b()\n;', { afterChain: 'own-line' })],
};
