import { MAX_FILE_LENGTH } from '../../src/lint/engine.js';
import { treeOf } from '../../src/lint/tree.js';
import { fixChange } from '../../src/review/fix-change.js';
import { reviewChange } from '../../src/review/review-change.js';
import { inProcess } from '../../src/review/tasks.js';
import { changeOf, CONFIG, findingsOf, php, reported, rules } from './changes.js';

const review = (...args: Parameters<typeof changeOf>) => reviewChange(changeOf(...args));
const FILLER = Array.from({ length: 10 }, (_, index) => `step${index}();`);
const WARNING = { 'a.php': php('if ($a) {', '} else if ($b) {', '}') };
const ERROR = { 'a.php': php('ECHO 1;') };

test.each([
  ['error', WARNING, 'success'],
  ['error', ERROR, 'failure'],
  ['warning', WARNING, 'failure'],
  ['never', ERROR, 'neutral'],
  ['never', { 'a.php': php('echo 1;') }, 'success'],
])('the verdict under fail-on: %s (%#)', async (failOn, files, verdict) => {
  expect((await review({}, files, { config: rules(`review:\n  fail-on: ${failOn}\n`) })).verdict).toBe(verdict);
});

test('a change without PHP passes', async () => {
  expect(await review({}, { 'README.md': 'ECHO ' })).toMatchObject({ verdict: 'success', checkedFiles: 0 });
});

describe('syntax errors', () => {
  const broken = (line: string) => php(line, ...FILLER, 'echo (;');

  test('a new one is reported wherever it stands, and the other files are reviewed', async () => {
    const { groups } = await review(
      { 'b.php': php('if ($a) {', ...FILLER, '}') },
      { ...ERROR, 'b.php': php('// none', ...FILLER, '}') },
    );
    expect(groups).toMatchObject([{ path: 'a.php' }, { block: undefined, findings: [{ rule: 'syntax', line: 14 }] }]);
  });

  test('an old one is not blamed on the change, but leaves the change unchecked', async () => {
    expect(await review({ 'a.php': broken('a();') }, { 'a.php': broken('b();') })).toMatchObject({
      verdict: 'failure',
      groups: [],
      unchecked: [{ path: 'a.php', reason: expect.stringMatching(/line 14.*ignoreFile/) }],
    });
  });

  test('a broken file may be renamed, or marked to be ignored', async () => {
    const before = { 'a.php': broken('a();') };
    expect(await reported(before, { 'b.php': broken('a();') }, { renames: { 'b.php': 'a.php' } })).toEqual([]);
    expect(await reported(before, { 'a.php': broken('// linephant:ignoreFile') })).toEqual([]);
  });

  test('repairing one does not make the old faults of the file new', async () => {
    const config = rules('review:\n  scope: introduced\n');
    const repaired = { 'a.php': php('ECHO 1;', ...FILLER, 'echo 2;') };
    expect(await reported({ 'a.php': broken('ECHO 1;') }, repaired, { config })).toEqual([]);
  });
});

describe('the configuration', () => {
  const BROKEN = 'rules:\n  keyword-cose: error\n';

  test('of the base branch applies to a change that edits it', async () => {
    expect(await reported({}, { ...ERROR, [CONFIG]: 'ignore: ["**"]\n' })).toEqual(['a.php:3 keyword-case']);
  });

  test('is validated when a change edits it', async () => {
    const result = await review({}, { ...ERROR, [CONFIG]: BROKEN });
    expect(result.unchecked).toEqual([{ reason: expect.stringContaining('keyword-cose') }]);
    expect(findingsOf(result)).toHaveLength(1);
  });

  test('fails every change while it is broken', async () => {
    const change = { ...changeOf({}, WARNING), configTree: treeOf({ [CONFIG]: BROKEN }) };
    expect(await reviewChange(change)).toMatchObject({ verdict: 'failure', checkedFiles: 0 });
    await expect(fixChange(change)).rejects.toThrow('keyword-cose');
  });

  test('can be repaired', async () => {
    expect(await review({ [CONFIG]: BROKEN }, WARNING)).toMatchObject({ verdict: 'success', checkedFiles: 1 });
  });
});

test('lists the suppression comments that a change adds, but not those that it moves', async () => {
  const moved = 'ECHO 1; // phpcs:ignore';
  const result = await review(
    { 'a.php': php(moved, ...FILLER) },
    { 'a.php': php(...FILLER, moved, 'ECHO 2; // linephant:ignore keyword-case') },
  );
  expect(result.groups).toEqual([]);
  expect(result.addedSuppressions).toEqual([
    { path: 'a.php', line: 14, text: expect.stringContaining('linephant:ignore keyword-case') },
  ]);
});

test('lists an added `ignoreFile` comment, and not an old one', async () => {
  const ignored = (line: string) => php('// linephant:ignoreFile', line);
  const result = await review(
    { 'a.php': php(), 'b.php': ignored('a();') },
    { 'a.php': ignored('('), 'b.php': ignored('(') },
  );
  expect(result).toMatchObject({
    verdict: 'success',
    checkedFiles: 0,
    addedSuppressions: [{ path: 'a.php', line: 3 }],
  });
});

test('a file past the size limit fails a change that edits it, but not one that renames or exempts it', async () => {
  const large = (opening: string) => php(opening, '// filler\n'.repeat(MAX_FILE_LENGTH / 10));
  const [before, options] = [{ 'a.php': large('a();') }, { patches: false }];
  expect(await reported(before, { 'a.php': large('b();') }, options)).toEqual(['a.php:1 limit']);
  expect(await reported(before, { 'b.php': large('a();') }, { ...options, renames: { 'b.php': 'a.php' } })).toEqual([]);
  expect(await reported(before, { 'a.php': large('// linephant:ignoreFile') }, options)).toEqual([]);
});

test('a finding about the name of a file is reported when the change adds or renames it', async () => {
  const config = 'extends: []\nrules:\n  file-name: { style: snake_case }\n';
  const before = { 'Edited.php': php('a();'), 'Old.php': php('b();') };
  const after = { 'Added.php': php('c();'), 'Edited.php': '<?php d();\n', 'Renamed.php': php('b();') };
  expect(await reported(before, after, { config, renames: { 'Renamed.php': 'Old.php' } })).toEqual([
    'Added.php:1 file-name',
    'Renamed.php:1 file-name',
  ]);
});

test('fingerprints differ within a review, and survive shifted lines and other fixes', async () => {
  const fingerprints = async (...lines: string[]) =>
    findingsOf(await review({}, { 'a.php': php(...lines) })).map((finding) => finding.fingerprint);
  const first = await fingerprints('PRINT 0;', 'ECHO 1;', 'ECHO 1;');
  expect(new Set(first).size).toBe(3);
  expect(await fingerprints('PRINT 0;', 'echo 1;', 'ECHO 1;')).toEqual([first[0], first[2]]);
  expect(await fingerprints('print 0;', ...FILLER, '  ECHO 1;', 'ECHO 1;')).toEqual(first.slice(1));
});

test('lints the merge base only for the files and rules that have findings on changed lines', async () => {
  const linted = [];
  const runner = {
    width: 1,
    run(name, input) {
      if (name === 'examineBase') linted.push([input.file.path, ...input.only]);
      return inProcess.run(name, input);
    },
  };
  const before = { 'a.php': php('ECHO 1;', 'a();'), 'b.php': php('ECHO 1;', 'b();') };
  await reviewChange(changeOf(before, { 'a.php': php('ECHO 1;', 'x(); '), 'b.php': php('ECHO 1;') }), { runner });
  expect(linted).toEqual([['a.php', 'trailing-whitespace']]);
});

test('a crash on one file fails the review, and the rest is still reviewed', async () => {
  const runner = {
    width: 1,
    run: (name, input) => inProcess.run(name, input.file.path === 'b.php' ? { ...input, listed: 0 } : input),
  };
  const result = await reviewChange(changeOf({}, { ...WARNING, 'b.php': php() }), { runner });
  expect(result).toMatchObject({ verdict: 'failure', groups: [{ path: 'a.php' }], unchecked: [{ path: 'b.php' }] });
});

test('fixChange fixes the reported findings, in any encoding, and leaves the old ones', async () => {
  const file = (...lines: string[]) => Buffer.from(php('// é', ...lines).replaceAll('\n', '\r\n'), 'latin1');
  const before = { 'a.php': file('ECHO 1;', 'PRINT 2;'), 'b.php': php('ECHO 1;') };
  const after = {
    'a.php': file('IF ($a) {', '} ELSE IF ($b) {', '}', 'ECHO 1; ', 'PRINT 2;'),
    'b.php': php('ECHO 2;'),
  };
  const fixed = await fixChange(changeOf(before, after));
  expect(fixed.map(({ path, after }) => [path, after])).toEqual([
    ['a.php', file('if ($a) {', '} elseif ($b) {', '}', 'ECHO 1;', 'PRINT 2;')],
  ]);
});
