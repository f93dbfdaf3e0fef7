import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(a: 1, b: $c ? 1 : 2); enum A: int {} enum B {}')],
  invalid: [
    { code: '<?php enum Size«:»int {}', fixed: '<?php enum Size: int {}' },
    fixes('switch ($a) { case 1 «:» }', 'switch ($a) { case 1: }', { cases: true }),
    fixes('f(a ««:»»1); enum A «:» int {}', 'f(a: 1); enum A: int {}'),
  ],
};
