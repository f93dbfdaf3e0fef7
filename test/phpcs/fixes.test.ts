import { NEWEST_PHP, type RuleSet } from '../../src/lint/rule-set.js';
import { withExternal } from '../../src/review/external/findings.js';
import { withExternalEdits } from '../../src/review/external/fixes.js';
import { applyEdits } from '../../src/text/edits.js';
import { Source } from '../../src/text/source.js';

const ruleSet: RuleSet = {
  layers: [{ language: 'php', instances: [] }],
  codes: {},
  tabWidth: 0,
  phpVersion: NEWEST_PHP,
};

/** The code after the fix of each finding alone. */
async function eachFixed(before: string, after: string, lines: number[]) {
  const source = new Source(`<?php\n${before}\n`);
  const found = { code: 'A.B.C.D', severity: 'error', message: 'No.', column: 1, fixable: true } as const;
  const external = { findings: lines.map((line) => ({ ...found, line: line + 1 })), tabWidth: 0 };
  const file = { path: 'a.php', source, ruleSet, external, fixed: Buffer.from(`<?php\n${after}\n`) };
  const findings = await withExternalEdits(file, await withExternal(file, { findings: [], skipped: false }));
  return findings.map(({ edits }) => edits && applyEdits(source.text, edits).slice('<?php\n'.length, -1));
}

test.each([
  ['neighbours are fixed apart', 'a( );\nb( );', 'a();\nb();', [1, 2], ['a();\nb( );', 'a( );\nb();']],
  ['a new line goes to the finding beside it', 'a();\nb();', 'a();\n\nb();', [2], ['a();\n\nb();']],
  ['a change far from any finding is left out', 'a( );\nb();\nc( );', 'a();\nb();\nc();', [3], ['a( );\nb();\nc();']],
  ['a change of meaning is refused', '$a == 1;\nb( );', '$a === 1;\nb();', [1, 2], [undefined, '$a == 1;\nb();']],
  ['halves that need each other are refused', 'array(\n1,\n);', '[\n1,\n];', [1, 3], [undefined, undefined]],
  ['a comment is not lost', 'a(); // Why.', 'a();', [1], [undefined]],
])('%s', async (_, before, after, lines, expected) => {
  expect(await eachFixed(before, after, lines)).toEqual(expected);
});

test('where line ends are mixed, a place is counted as phpcs counts it', async () => {
  const source = new Source('<?php\r\na();\nb();\r\nc();\r\n');
  const found = { code: 'A.B.C.D', severity: 'error', message: 'No.', fixable: false } as const;
  const findings = [
    { ...found, line: 2, column: 6 },
    { ...found, line: 3, column: 1 },
  ];
  const file = { path: 'a.php', source, ruleSet, external: { findings, tabWidth: 0 } };
  const placed = await withExternal(file, { findings: [], skipped: false });
  expect(placed.map(({ start, end }) => source.text.slice(start, end))).toEqual(['b', 'c']);
});
