import { findingAt, summaryOf } from '../../support/github/reviews.js';

test('it fits the limit in bytes, however much there is to say, and keeps the true total', () => {
  const many = Array.from({ length: 3000 }, (_, n) => `${'样'.repeat(60)}${n}`);
  const { title, summary } = summaryOf(
    many.map((path, n) => findingAt(1, { path, rule: `rule-${n}`, edits: [] })),
    {
      unchecked: many.map((path) => ({ path, reason: path })),
      notices: many,
      addedSuppressions: many.map((path) => ({ path, line: 1, text: path })),
      offeredConfig: '#'.repeat(20_000),
    },
  );
  expect(title).toContain('3,000 errors');
  expect(Buffer.byteLength(summary)).toBeLessThan(63_000);
  expect(summary).toMatch(/- and [\d,]+ more/);
});

test('it shows what was not checked, the notices and the configuration on offer', () => {
  const { title, summary } = summaryOf([], {
    unchecked: [{ path: 'a.php', reason: 'It is too odd.' }],
    notices: ['The sniff `My.Own.Sniff` is not supported.'],
    offeredConfig: 'extends: psr2\n',
    styleChecked: false,
  });
  expect(title).toBe('Not everything was checked');
  expect(summary).toContain('- `a.php`: It is too odd.');
  expect(summary).toContain('- The sniff `My.Own.Sniff` is not supported.');
  expect(summary).toContain('only its syntax was checked');
  expect(summary).toContain('```yaml\nextends: psr2\n```');
});

test('the offer names a well-known style', () => {
  const { summary } = summaryOf([], {
    offeredConfig: 'extends: wordpress\n',
    styleChecked: false,
    styleName: 'WordPress',
  });
  expect(summary).toContain("only its syntax was checked. Its code is in WordPress's style.");
  expect(summary).not.toContain('PSR-12');
});

test('an annotation has both columns or none', () => {
  const spanning = findingAt(2, { endLine: 3, lines: { first: 2, last: 3 } });
  const { annotations } = summaryOf([findingAt(1, { column: 5, endColumn: 5 }), spanning]);
  expect(annotations.map(({ start_column: from, end_column: to }) => [from, to])).toEqual([
    [5, 5],
    [undefined, undefined],
  ]);
});

test('it says how many files have findings, how many can be fixed, and which are only warnings', () => {
  const findings = [findingAt(1, { edits: [] }), findingAt(2, { rule: 'line-length', severity: 'warning' })];
  const { summary } = summaryOf(findings, { checkedFiles: 8 });
  expect(summary).toContain('**1 error and 1 warning** in 1 of 8 changed files.');
  expect(summary).toContain('1 of the 2 findings can be fixed');
  expect(summary).toContain('`indent` on line 1\n  - `line-length` on line 2 (warning)');
});
