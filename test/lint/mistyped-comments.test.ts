import { open, script } from '../support/lint.js';

const FAULT = '$a = NULL;';

async function typosIn(...lines) {
  const { findings } = await open({ 'a.php': script(...lines) });
  return findings.filter(({ rule }) => rule === 'mistyped-comment').map(({ message }) => message);
}

test.each([
  ['// linephant:disable-next-line literal-case', 'Did you mean `linephant:ignore`?'],
  ['// linephant:ignroe', 'Did you mean `linephant:ignore`?'],
  ['// linephant: ignore', 'Did you mean `linephant:ignore`?'],
  ['// linephant:ignore literal-cse', 'Did you mean `literal-case`?'],
  ['// linephant:ignore because', 'A reason goes after `--`.'],
  ['// linephant:set line-length mx 10', 'Did you mean `max`?'],
  ['// phpcs:ignore Generic.PHP.LowerCaseConstnat', 'Did you mean `Generic.PHP.LowerCaseConstant`?'],
  ['// phpcs:ignore Generic.PHP.LowerCaseConstant.Fuond', 'Did you mean `Generic.PHP.LowerCaseConstant.Found`?'],
])('%s', async (comment, hint) => {
  expect(await typosIn(comment, FAULT)).toEqual([expect.stringContaining(hint)]);
});

test.each([
  ['a sniff that we do not know', '// phpcs:ignore WordPress.Security.EscapeOutput', FAULT],
  ['prose', '// linephant: see the notes', FAULT],
  ['a typo for PHP_CodeSniffer that hides no finding', '// phpcs:ignore Generic.PHP.LowerCaseConstnat', '$a = 1;'],
])('%s passes', async (_, ...lines) => {
  expect(await typosIn(...lines)).toEqual([]);
});

test('a comment counts as a suppression only if one of its names is right', async () => {
  const countFor = async (names) =>
    (await open({ 'a.php': script(`${FAULT} // linephant:ignore ${names}`) })).suppressions.length;
  expect([await countFor('literal-cse'), await countFor('literal-cse, elseif')]).toEqual([0, 1]);
});
