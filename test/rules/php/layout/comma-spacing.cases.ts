import { fixes, passes, reports } from '../../../support/php-cases.js';

const STRICT = { exact: true, mayStartLine: false, allLists: true, trailingComments: true };
const codes = (...names) => names.map((name) => `Universal.WhiteSpace.CommaSpacing.${name}`);
const faultsIn = (place) => codes(`SpaceBefore${place}`, `NoSpaceAfter${place}`, `TooMuchSpaceAfter${place}`);

export default {
  onlyPhpcsReports: {
    'SlevomatCodingStandard.Arrays.SingleLineArrayWhitespace.SpaceBeforeComma':
      'It also checks the padding of a list that is assigned to.',
    'SlevomatCodingStandard.Arrays.SingleLineArrayWhitespace.SpaceBeforeArrayClose':
      'It also checks the padding of a list that is assigned to.',
    'SlevomatCodingStandard.Arrays.SingleLineArrayWhitespace.SpaceAfterArrayOpen':
      'It also checks the padding of a list that is assigned to.',
  },
  valid: [
    passes('[, $a, , $b,] = [1, /* one */ 2 /* two */, 3, // three\n];', STRICT),
    passes('[, $a, , $b,] = [1,   2,\n    3\n    , 4]; f(1,2); echo "a,b";'),
    passes('$a = [1,   // why\n    2];', { exact: true }),
  ],
  invalid: [
    ...[
      ['$a = [%];', ''],
      ['f(array(%));', ''],
      ['f([%]);', 'InFunctionCall'],
      ['function f(%) {}', 'InFunctionDeclaration'],
      ['function () use (%) {};', 'InClosureUse'],
    ].map(([frame, place]) =>
      fixes(frame.replace('%', '$b ««,»»$c«,»  $d'), frame.replace('%', '$b, $c, $d'), STRICT, {
        phpcs: faultsIn(place),
      }),
    ),
    fixes('declare(ticks=1 ««,»»a=1«,»  b=1);', 'declare(ticks=1, a=1, b=1);', STRICT, {
      phpcs: faultsIn('InDeclare'),
    }),
    fixes(
      '$a = [1 // one\n«,»\n2 /* two */«,»\n3«,»  // three\n];',
      '$a = [1, // one\n2, /* two */\n3, // three\n];',
      STRICT,
      { phpcs: codes('CommaAfterComment', 'CommaAfterComment', 'TooMuchSpaceAfterCommaBeforeTrailingComment') },
    ),
    reports('$a = [<<<A\nb\nA\n«,» 1];', STRICT, { phpcs: [] }),
    fixes('[ «,» $a«,»  ] = $b;', '[, $a, ] = $b;', STRICT, { phpcs: [] }),
    fixes('$a = [1«,»2 «,» 3]; echo 1«,»2; global $b«,»$c;', '$a = [1, 2, 3]; echo 1, 2; global $b, $c;'),
    fixes('$a = [1«,»   2];', '$a = [1, 2];', { exact: true }),
  ],
};
