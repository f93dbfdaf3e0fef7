import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for (;; $a++) {}'), passes('do {} while ($a);')],
  invalid: [
    fixes('«do» { a(); } while (true);', 'while (true) { a(); }'),
    fixes('«while (true)» a();', 'for (;;) a();', { spelling: 'for' }),
  ],
};
