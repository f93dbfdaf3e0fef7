import { Alignments } from '../../src/analysis/indent/alignments.js';
import { LevelFinder } from '../../src/analysis/indent/levels.js';
import { Outline } from '../../src/analysis/indent/outline.js';
import { survey } from '../../src/analysis/indent/survey.js';
import { parsePhp } from '../../src/php/php-file.js';
import { walkPhp } from '../../src/php/walk.js';
import { Source } from '../../src/text/source.js';

const MEASURES = {
  size: 4,
  tabWidth: 4,
  caseOffset: 4,
  comments: false,
  bareBodies: false,
  exact: false,
  followDrift: 'roughly',
};

function levelsOf(code, measures = {}) {
  const php = parsePhp(new Source(code));
  const outline = new Outline(php.tokens);
  walkPhp(php, [{ nodes: survey(php.tokens, outline, new Alignments(php.tokens, 4), {}) }]);
  return new LevelFinder(php.tokens, outline, { ...MEASURES, ...measures }).find();
}

/** Each row is `level|code`. `=4` is exactly four columns, `4+` at least four, and nothing is no level at all. */
function expectLevels(rows, measures = {}) {
  const lines = rows.map((row) => row.slice(row.indexOf('|') + 1));
  const levels = levelsOf(['<?php', ...lines].join('\n'), measures).slice(2);
  const spell = (level) => (!level ? '' : level.exact ? `=${level.width}` : `${level.width}+`).padEnd(3);
  expect(lines.map((line, index) => `${spell(levels[index])}|${line}`)).toEqual(rows);
}

test('each body is one level, however its lines stand now', () => {
  expectLevels([
    '=0 |class A {',
    '=4 |public function b()',
    '4+ |{',
    '=8 |if ($c) {',
    '12+|d(',
    '12+|1);',
    '=8 |} else {',
    '=8 |}',
    '=4 |}',
    '=0 |}',
  ]);
});

test('a closure or a match is measured from the line that it starts on', () => {
  expectLevels([
    '0+ |$a',
    '0+ |        ->b(function () {',
    '12+|            return match ($c) {',
    '16+|1 => 2,',
    '=12|};',
    '=8 |});',
    '0+ |d();',
  ]);
});

test('a closure on a line that is too shallow is measured from where that line will be', () => {
  expectLevels(['=0 |if ($a) {', '4+ |$b = function () {', '8+ |c();', '=4 |};', '=0 |}']);
});

test('cases share a level, and the jump that ends one is left to its alignment', () => {
  const rows = ['=0 |switch ($a) {', '=4 |case 1:', '=4 |case 2:', '8+ |b();', '0+ |break;', '=4 |default:', '=0 |}'];
  expectLevels(rows);
  expectLevels(['=0 |switch ($a) {', '=0 |case 1:', '4+ |b();', '=0 |}'], { caseOffset: 0 });
});

test('blank lines and lines inside strings, comments and output have no level', () => {
  expectLevels(['0+ |echo <<<TEXT', '   |a', '   |TEXT . "$b', '   |";', '   |', '0+ |/*', '   | */ ?>', '   |<p>']);
});

test('in a template, code is measured from its opening tag, and a tag from the body around it', () => {
  expectLevels(['=0 |if ($a) { ?>', '4+ |        <?php', '8+ |b();', '=8 |?>', '4+ |    <?= $c ?>', '0+ |<?php } ?>']);
});

test('a body without braces is a level only on request', () => {
  expectLevels(['0+ |if ($a)', '0+ |b();', '0+ |c();']);
  expectLevels(['0+ |if ($a)', '4+ |while ($b)', '8+ |c();', '=0 |else', '4+ |d();', '0+ |e();'], { bareBodies: true });
});

test('a misplaced array lets the code after it follow, to the end of the body', () => {
  const levels = levelsOf('<?php\nif ($a) {\n      $b = [\n      ];\n    c();\n}\nd();');
  expect([5, 7].map((line) => levels[line]?.drift)).toEqual([2, 0]);
});
