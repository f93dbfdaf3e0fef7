import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function f($a, $b = 1, ...$c) {}'),
    passes('function f(A $a = null, $b) {}', {}, { phpVersion: 700 }),
  ],
  invalid: [
    {
      options: { eachDefault: true },
      code: '<?php function f(A $a = null, ?A «$b» = null, «$c» = 1, $d) {}',
      fixed: null,
    },
    reports('fn ($a = null, «$b», $c) => 1;', {}, { phpcs: ['PEAR.Functions.ValidDefaultValue.NotAtEnd'] }),
    reports('function f(A $a = null, «$b») {}', {}, { phpcs: [] }),
  ],
};
