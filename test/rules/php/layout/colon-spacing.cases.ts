import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(a: 1, b: $c ? 1 : 2); enum A: int {} enum B {}')],
  invalid: [fixes('f(a ««:»»1); enum A «:» int {}', 'f(a: 1); enum A: int {}')],
};
