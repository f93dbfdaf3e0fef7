import { fixes, passes } from '../../../support/php-cases.js';

export default {
  onlyPhpcsReports: {
    'Generic.Formatting.SpaceAfterNot.CommentFound': 'We check the gap before a comment, and allow the comment.',
  },
  valid: [
    passes('$a++ + ++$b; - -$a; + ++$a; !$a;'),
    passes('! $a; !$a; - $a;', { afterNot: 'any', signs: false }),
    passes('if ( ! $a && !! $b) {}', { afterNot: 'space', beforeNot: true }),
  ],
  invalid: [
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
    fixes('$a->b «++»; «--» \\A::$b; «-» $a; «@» f();', '$a->b++; --\\A::$b; -$a; @f();', {}, { phpcs: [] }),
    fixes('«!» $a;', '!$a;'),
    fixes('«!» $a;', '!  $a;', { afterNot: 'space', notSpaces: 2 }),
    fixes('«!»/* why */ $a;', '! /* why */ $a;', { afterNot: 'space' }),
    fixes('if (««!»»$a) {}', 'if ( ! $a) {}', { afterNot: 'space', beforeNot: true }),
  ],
};
