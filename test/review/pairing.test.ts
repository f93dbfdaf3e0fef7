import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, findingsOf, php, reported, rules } from './changes.js';

const steps = (name: string) => Array.from({ length: 8 }, (_, index) => `${name}${index}();`);
const [TOP, MIDDLE] = [steps('top'), steps('middle')];
const FAULT = 'ECHO $total;';

describe.each([true, false])('with patches: %s', (patches) => {
  const lines = async (before: string[], after: string[]) =>
    (await reported({ 'a.php': php(...before) }, { 'a.php': php(...after) }, { patches })).map(
      (finding) => after[Number(/:(\d+)/.exec(finding)[1]) - 3],
    );

  test.each([
    ['its line is untouched', [FAULT, 'a();'], [FAULT, 'b();']],
    ['its line is edited', [FAULT], ['ECHO $sum + 1;']],
    ['its line is written anew', [FAULT], ['RETURN other();']],
    ['it is re-indented', [FAULT], ['if ($a) {', `    ${FAULT}`, '}']],
    ['the diff keeps a blank line between the sides of its edit', [FAULT, '', 'a();'], ['b();', '', 'ECHO +$total;']],
    ['it moves down', [FAULT, ...TOP], [...TOP, FAULT]],
    ['it moves and is re-indented', [FAULT, ...TOP], [...TOP, 'if ($a) {', `    ${FAULT}`, '}']],
    ['it is edited within a block that moves', ['a();', FAULT, 'b();', ...TOP], [...TOP, 'a();', 'ECHO 1;', 'b();']],
    ['it is a blank line that moves with its block', ['a();', ' ', 'b();', ...TOP], [...TOP, 'a();', ' ', 'b();']],
    [
      'its neighbour moves away while it is edited',
      ['ECHO $a;', 'ECHO $bb;', ...TOP],
      ['ECHO $a + 1;', ...TOP, 'ECHO $bb;'],
    ],
  ])('an old fault stays quiet when %s', async (_, before, after) => {
    expect(await lines(before, after)).toEqual([]);
  });

  test.each([
    ['on an added line', TOP, [...TOP, FAULT], FAULT],
    ['on an old line that was clean', ['echo $total;'], [FAULT], FAULT],
    ['that is a copy', [FAULT, ...TOP], [FAULT, ...TOP, `  ${FAULT}`], `  ${FAULT}`],
    ['that is a copy of an edited line', [FAULT, ...TOP], ['ECHO $total + 1;', ...TOP, FAULT], FAULT],
    ['added above an edited one', [FAULT], ['PRINT "other";', 'ECHO $total + 1;'], 'PRINT "other";'],
    ['in the place of one that moved', [FAULT, ...TOP], ['RETURN 1;', ...TOP, FAULT], 'RETURN 1;'],
    ['although another was deleted', [FAULT, ...TOP], [...TOP, 'ECHO $other;'], 'ECHO $other;'],
    ['although another was deleted past a blank line', [FAULT, '', 'a();'], ['b();', '', 'ECHO f(1);'], 'ECHO f(1);'],
    ['although its neighbour was fixed', [FAULT], ['echo $total;', 'ECHO $other;'], 'ECHO $other;'],
    ['although the same line was fixed elsewhere', [FAULT, ...TOP], ['echo $total;', ...TOP, FAULT], FAULT],
    [
      'on a blank line, although another went',
      ['a();', ' ', ...TOP, ...MIDDLE],
      ['a();', ...TOP, ...MIDDLE, ' ', 'b();'],
      ' ',
    ],
  ])('a fault is new %s', async (_, before, after, line) => {
    expect(await lines(before, after)).toEqual([line]);
  });
});

test('of two faults on an edited line, the new one is reported', async () => {
  const review = await reviewChange(changeOf({ 'a.php': php('ECHO $a;') }, { 'a.php': php('IF ($a) ECHO $a;') }));
  expect(findingsOf(review)).toMatchObject([{ line: 3, column: 1, endColumn: 3 }]);
  expect(review.oldFindings).toBe(1);
});

describe('between files', () => {
  const before = { 'a.php': php(...TOP, FAULT) };

  test('moved code is old', async () => {
    expect(await reported(before, { 'a.php': php(...TOP), 'b.php': php(FAULT) })).toEqual([]);
  });

  test('so is code from a removed file, but only once', async () => {
    expect(await reported(before, { 'b.php': php(FAULT), 'c.php': php(FAULT) })).toEqual(['c.php:3 keyword-case']);
  });

  test('copied code is new', async () => {
    expect(await reported(before, { 'a.php': php('x();', ...TOP, FAULT), 'b.php': php(FAULT) })).toEqual([
      'b.php:3 keyword-case',
    ]);
  });

  test('a renamed file keeps its old faults', async () => {
    const after = { 'b.php': php(...TOP, 'ECHO $sum;', 'x(); ') };
    expect(await reported(before, after, { renames: { 'b.php': 'a.php' } })).toEqual(['b.php:12 trailing-whitespace']);
  });
});

test('lines that end in a lone CR pair by their code, though git sees one line', async () => {
  const [before, after] = [php(FAULT, 'a();'), php('PRINT 1;', FAULT, 'b();')].map((text) =>
    text.replaceAll('\n', '\r'),
  );
  const review = await reviewChange(changeOf({ 'a.php': before }, { 'a.php': after }));
  expect(review.groups).toMatchObject([
    { lines: { first: 1, last: 1 }, suggestion: undefined, findings: [{ line: 3 }] },
  ]);
});

describe('scope', () => {
  // Opening the comment later brings an untouched line to life.
  const before = { 'a.php': php('PRINT 1;', '/*', ...TOP, FAULT, '// */') };
  const after = { 'a.php': php('PRINT 1;', '//', ...TOP, FAULT, '// */', 'RETURN;') };

  test.each([
    ['changed-lines', [15]],
    ['introduced', [13, 15]],
    ['files', [3, 13, 15]],
  ])('%s', async (scope, lines) => {
    const config = rules(`review:\n  scope: ${scope}\n`);
    expect(await reported(before, after, { config })).toEqual(lines.map((line) => `a.php:${line} keyword-case`));
  });
});

test('a finding that spans a deletion is reported', async () => {
  const between = (...lines: string[]) => ({ 'a.php': php('if ($a) {', '} else', ...lines, 'if ($b) {', '}') });
  expect(await reported(between('    x();'), between())).toEqual(['a.php:4 elseif']);
});
