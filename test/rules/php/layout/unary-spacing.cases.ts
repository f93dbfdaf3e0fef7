import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$a++ + ++$b; - -$a; + ++$a; !$a;'),
    quiet('! $a; !$a; - $a;', { afterNot: 'any', signs: false }),
    quiet('if ( ! $a && !! $b) {}', { afterNot: 'space', beforeNot: true }),
  ],
  invalid: [
    mended(
      '$a «++»; «--» $b;',
      '$a++; --$b;',
      {},
      {
        phpcs: ['Increment', 'Decrement'].map(
          (step) => `Generic.WhiteSpace.IncrementDecrementSpacing.SpaceAfter${step}`,
        ),
      },
    ),
    mended('$a->b «++»; «--» \\A::$b; «-» $a; «@» f();', '$a->b++; --\\A::$b; -$a; @f();', {}, { phpcs: [] }),
    mended('«!» $a;', '!$a;'),
    mended('if (««!»»$a) {}', 'if ( ! $a) {}', { afterNot: 'space', beforeNot: true }),
  ],
};
