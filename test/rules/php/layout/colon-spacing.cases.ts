import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('f(a: 1, b: $c ? 1 : 2); enum A: int {} enum B {}')],
  invalid: [mended('f(a ««:»»1); enum A «:» int {}', 'f(a: 1); enum A: int {}')],
};
