import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f($a, $b = 1, ...$c) {}'), quiet('function f(A $a = null, $b) {}', {}, { phpVersion: 700 })],
  invalid: [
    loud('fn ($a = null, «$b», $c) => 1;', {}, { phpcs: ['PEAR.Functions.ValidDefaultValue.NotAtEnd'] }),
    loud('function f(A $a = null, «$b») {}', {}, { phpcs: [] }),
  ],
};
