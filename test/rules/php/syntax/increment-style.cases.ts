import { fixes } from '../../../support/php-cases.js';

export default {
  valid: ['<?php ++$a; $b = $a++; for (; $a--;) {} $a += 1;'],
  invalid: [
    { code: '<?php $a«++»; for ($b «--»;;) {}', fixed: '<?php ++$a; for (--$b;;) {}' },
    { options: { position: 'after' }, code: '<?php «++» $a->b;', fixed: '<?php $a->b++;' },
    { options: { byOne: true }, code: '<?php $a «-=» 1;', fixed: null },
    fixes(
      '$a->b[f()]«++»;\nself::$a«--» ?>',
      '++$a->b[f()];\n--self::$a ?>',
      {},
      {
        phpcs: ['Increment', 'Decrement'].map(
          (word) => `Universal.Operators.DisallowStandalonePostIncrementDecrement.Post${word}Found`,
        ),
      },
    ),
    fixes(
      'if ($a) $b«++»; f()->a«++»; f(function () { $a«++»; });',
      'if ($a) ++$b; ++f()->a; f(function () { ++$a; });',
      {},
      { phpcs: [] },
    ),
  ],
};
