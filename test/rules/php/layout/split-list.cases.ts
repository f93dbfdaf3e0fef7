import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(1, [\n2]);'), passes('throw new A(1,\n2);', { skipThrows: true })],
  invalid: [
    fixes('f(«1»,\n2);', 'f(\n    1,\n    2\n);'),
    fixes('f(\n«\n»    1\n);', 'f(\n    1\n);'),
    fixes('f(\n  «1»\n);', 'f(\n    1\n);'),
    fixes('function f(\n    #[A«]» $a\n) {}', 'function f(\n    #[A]\n    $a\n) {}', { attributes: 'own-line' }),
  ],
};
