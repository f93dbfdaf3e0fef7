import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '$a++ + ++$b; - -$a; + ++$a; !$a;',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Operators.NegationOperatorSpacing': 'Without the space, this would be a decrement.',
        },
      },
    ),
    passes('! $a; !$a; - $a;', { afterNot: 'any', signs: false }),
    passes('if ( ! $a && !! $b) {}', { afterNot: 'space', beforeNot: true }),
  ],
  invalid: [
    reports('«!» /* why */ $a;', { afterNot: 'space', allowCommentAfterNot: false }),
    reports('$a/* why */«++»;', { allowCommentAtIncrement: false }),
    fixes('«++» $$a; «++» self::$a;', '++$$a; ++self::$a;', {}, { phpcs: [] }),
    fixes('f(«...» $a); $b = «&» $c & $d;', 'f(...$a); $b = &$c & $d;', { references: true }),
    fixes(
      '$a «++»; «--» $b;',
      '$a++; --$b;',
      {},
      {
        phpcs: ['Increment', 'Decrement'].map(
          (step) => `Generic.WhiteSpace.IncrementDecrementSpacing.SpaceAfter${step}`,
        ),
      },
    ),
    fixes('$a->b «++»; «--» \\A::$b; «-» $a; «@» f();', '$a->b++; --\\A::$b; -$a; @f();'),
    fixes('«!» $a;', '!$a;'),
    fixes('«!» $a;', '!  $a;', { afterNot: 'space', notSpaces: 2 }),
    fixes('«!»/* why */ $a;', '! /* why */ $a;', { afterNot: 'space' }),
    fixes('if (««!»»$a) {}', 'if ( ! $a) {}', { afterNot: 'space', beforeNot: true }),
  ],
};
