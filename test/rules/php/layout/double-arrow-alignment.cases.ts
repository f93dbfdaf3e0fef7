import { fixes, passes, reports } from '../../../support/php-cases.js';

const codes = (...names) => ({ phpcs: names.map((name) => `WordPress.Arrays.MultipleStatementAlignment.${name}`) });

export default {
  valid: [
    passes("\n$a = [\n\t'é'  => 1,\n\n\t2,\n\t'cc' => fn($x)  => 3,\n\t'dddd'\n\t\t=> 4,\n];"),
    passes("$a = ['a'=>1, 'bb' => 2];\n[\n\t'a'  => $b,\n] = $a;"),
    passes("\n$a = [\n\t'a'\t\t=> 1,\n\t'bbbbb'\t=> 2,\n];"),
    passes("\n$a = [\n\t'a'    => 1,\n\t'bb'   => 2,\n];", { exact: false }),
    passes("\n$a = [\n\t'a' => 1,\n\t'bbbbbbbb' => 2,\n];", { maxColumn: 12 }),
    passes("\n$a = [\n\t'bbbbbbbb'   => 2,\n];", { maxColumn: 12 }),
    passes("\n$a = [\n\t'a' => [\n\t],\n\t'bbb' => [\n\t],\n];", { multiLineItems: '!=', multiLinePercent: 100 }),
  ],
  invalid: [
    fixes(
      "\n$a = [\n\t'a' «=>» 1,\n\t'bbb'   «=>» 2,\n];",
      "\n$a = [\n\t'a'   => 1,\n\t'bbb' => 2,\n];",
      {},
      codes('DoubleArrowNotAligned', 'DoubleArrowNotAligned'),
    ),
    fixes("$a = ['a'  «=>» 1];", "$a = ['a' => 1];", {}, codes('SpaceBeforeDoubleArrow')),
    fixes(
      "\n$a = [\n\t'a' => 1,\n\t'bbbbbbbb'  «=>» 2,\n\t'cccccccc'«=>» 3,\n];",
      "\n$a = [\n\t'a' => 1,\n\t'bbbbbbbb' => 2,\n\t'cccccccc' => 3,\n];",
      { maxColumn: 12 },
      codes('LongIndexSpaceBeforeDoubleArrow', 'LongIndexNoSpaceBeforeDoubleArrow'),
    ),
    fixes(
      "\n$a = [\n\t'a' => 1,\n\t'bbb'  «=>» [\n\t],\n\t'ccc'«=>» [\n\t],\n];",
      "\n$a = [\n\t'a' => 1,\n\t'bbb' => [\n\t],\n\t'ccc' => [\n\t],\n];",
      { multiLineItems: 'never' },
      codes('MultilineItemSpaceBeforeDoubleArrow', 'MultilineItemNoSpaceBeforeDoubleArrow'),
    ),
    fixes("\n$a = [\n\t'a'\n\t\t«=>» 1,\n];", "\n$a = [\n\t'a' => 1,\n];", { mayBreak: false }),
    fixes(
      '\n$a = [\n\t1   => 1,\n\t2   => 2,\n\t3 «=>» 3,\n];',
      '\n$a = [\n\t1   => 1,\n\t2   => 2,\n\t3   => 3,\n];',
      { exact: false },
    ),
    reports("\n$a = [\n\t'a' «=>» 1, 'b' => 2,\n];"),
  ],
};
