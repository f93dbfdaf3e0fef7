import { commentBody, fingerprintsIn, retiredBody, textOf } from '../../../src/github/publish/comment.js';
import { findingAt } from '../../support/github/reviews.js';

const first = findingAt(1);

/** Each message is a finding of one rule, on a line of its own. */
const said = (...messages: string[]) =>
  textOf(commentBody({ findings: messages.map((message, index) => findingAt(index + 1, { rule: 'r', message })) }));

test('a marker of version 1 opens, and only at the end of a comment', () => {
  expect(fingerprintsIn('Text\n\n<!-- linephant:v1 a-1 B_2 -->')).toEqual(['a-1', 'B_2']);
  expect(fingerprintsIn(commentBody({ findings: [first], suggestion: ['<!-- linephant:v1 other -->'] }))).toEqual([
    'f1',
  ]);
  expect(fingerprintsIn('<!-- linephant:v1 a -->\n\nA quotation')).toBeUndefined();
});

test('a comment has one entry for each rule, and says nothing twice', () => {
  const names = [...'aabcdef'].map((name) =>
    findingAt(1, { rule: 'naming', severity: 'warning', message: `Rename ${name}.` }),
  );
  expect(textOf(commentBody({ findings: [first, ...names] })).split('\n')).toEqual([
    '- Indent by 4. (`indent`)',
    '- Rename a. Rename b. Rename c. Rename d. And 2 more. (`naming`, warning)',
  ]);
});

test.each([
  [['Indent this line by 1 tab.', 'Indent this line by 2 tabs.'], 'Indent these 2 lines by 1 or 2 tabs.'],
  [Array(3).fill('Indent this line by 4 spaces, not 2.'), 'Indent these 3 lines by 4 spaces, not 2.'],
  [[4, 16, 8, 12].map((n) => `Indent this line by ${n} spaces, not 1.`), 'Indent these 4 lines by 4 to 16 spaces.'],
  [Array(2).fill('Indent with spaces, not tabs.'), 'Indent with spaces, not tabs (2 lines).'],
  [['Indent with spaces, not tabs.', 'Align with spaces, not tabs.'], 'Indent and align with spaces, not tabs.'],
  [['Write `IF` in lower case.', 'Write `ECHO` in lower case.'], 'Write `IF` and `ECHO` in lower case.'],
  [['Do not use `dd()`.', 'Do not use `dump()`.'], 'Do not use `dd()` or `dump()`.'],
  [[...'abcdefg'].map((name) => `Rename \`${name}\`.`), 'Rename `a`, `b`, `c`, `d`, `e` and 2 more.'],
  [
    ['Put one space after `if`.', 'Put one space after `,`.', 'Put one space after `;`.', 'Put one space before `{`.'],
    'Put one space after `if`, `,` and `;`, and before `{`.',
  ],
])('related messages are one sentence: %j', (messages, sentence) => {
  expect(said(...messages)).toBe(`${sentence} (\`r\`)`);
});

test.each([
  ['Move `A` to a file of its own.', 'Move `B` to a file of its own.'],
  ['`$a` is never used.', '`$b` is never used.'],
  ['Write `int`, not `integer`.', 'Write `bool`, not `boolean`.'],
  ['It needs PHP 7.4.', 'It needs PHP 8.1.'],
  ['Put one space after `if`.', 'Remove the space after `(`.'],
])('a sentence is not made of %s and %s', (...messages) => {
  expect(said(...messages)).toBe(`${messages.join(' ')} (\`r\`)`);
});

test('a retired comment keeps its text, and loses its suggestion, its folded part and its findings', () => {
  const findings = [first, findingAt(1, { rule: 'naming', message: 'Rename it.', isSuggested: false })];
  expect(retiredBody(commentBody({ findings, suggestion: ['```', '', '<details>'] }))).toBe(
    'Indent by 4. (`indent`)\n\nRename it. (`naming`)\n\n_No longer reported here._\n\n<!-- linephant:v1 -->',
  );
});
