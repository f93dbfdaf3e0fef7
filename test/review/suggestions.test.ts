import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, php } from './changes.js';

const FILLER = Array.from({ length: 10 }, (_, index) => `step${index}();`);

async function groups(before: string | undefined, after: string | Uint8Array, options = {}) {
  const review = await reviewChange(changeOf(before ? { 'a.php': before } : {}, { 'a.php': after }, options));
  return review.groups.map(({ lines, suggestion, findings }) => [lines.first, lines.last, findings.length, suggestion]);
}

test('findings on one line share a suggestion, and neighbouring lines keep their own', async () => {
  expect(await groups(undefined, php('IF ($a) ECHO 1; ', 'ECHO 2;'))).toEqual([
    [3, 3, 3, ['if ($a) echo 1;']],
    [4, 4, 1, ['echo 2;']],
  ]);
});

test('a fix over several lines takes in the findings on them, and runs to its end', async () => {
  expect(await groups(undefined, php('if ($a) {', '} ELSE', 'IF ($b) { ', '}'))).toEqual([
    [4, 5, 4, ['} elseif ($b) {']],
  ]);
});

test('a suggestion holds the old fixes of its lines, and of no others', async () => {
  expect(await groups(php('ECHO 1;', 'ECHO 2;'), php('ECHO 1;', 'ECHO 3; '))).toEqual([[4, 4, 1, ['echo 3;']]]);
});

test('a blank result takes in a line with code', async () => {
  expect(await groups(undefined, php('a();', '', '  ', 'b();'))).toEqual([[3, 5, 1, ['a();', '', '']]]);
});

test('the last line of a file may lack its break', async () => {
  expect(await groups(undefined, '<?php\nECHO 1;')).toEqual([[2, 2, 1, ['echo 1;']]]);
});

test('a fix that leaves the hunk gets a comment without a suggestion', async () => {
  const around = (last: string) => php(...FILLER, 'if ($a) {', '} else', '', '', '', '', last, '}');
  expect(await groups(around('while ($b) {'), around('if ($b) {'))).toEqual([[19, 19, 1, undefined]]);
});

test.each([
  ['Latin-1', Buffer.from(php('ECHO "é";'), 'latin1'), 3],
  ['CRLF', php('ECHO 1;').replaceAll('\n', '\r\n'), 3],
  ['a byte order mark', '\uFEFF<?php ECHO 1;\n', 1],
  ['a control character', php('ECHO "\x1b";'), 3],
])('no suggestion has to carry %s', async (_, content, line) => {
  expect(await groups(undefined, content)).toEqual([[line, line, 1, undefined]]);
});

test('without a patch the findings are still fixable, but no line takes a comment', async () => {
  const review = await reviewChange(changeOf({}, { 'a.php': php('ECHO 1;') }, { patches: false }));
  expect(review.groups).toMatchObject([{ block: undefined, suggestion: undefined, findings: [{ edits: [{}] }] }]);
});
