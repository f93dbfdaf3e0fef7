import { parse } from 'yaml';
import { checkOf, commented, CONFIG, numbered, php, Scene } from '../support/github/scene.js';

const ruleset = (...refs: string[]) => `<ruleset>${refs.map((ref) => `<rule ref="${ref}"/>`).join('')}</ruleset>`;
const KEYWORDS = 'Generic.PHP.LowerCaseKeyword';
const CONSTANTS = 'Generic.PHP.LowerCaseConstant';
const GAP = 'Not checked: the standard Acme, which is not supported';
const withoutYaml = (files) => Scene.start({ [CONFIG]: null, ...files });

test.each([
  [{ 'a.php': php('echo  NULL ;') }, 'neutral', GAP],
  [{ 'a.php': php('ECHO 1;') }, 'failure', `1 error. ${GAP}`],
  [{ 'README.md': 'Hello\n' }, 'success', 'No files to check'],
])('under a missing standard, %j is %s', async (files, conclusion, title) => {
  const scene = await withoutYaml({ 'phpcs.xml': ruleset('Acme', KEYWORDS) });
  expect(checkOf(await scene.open(files))).toMatchObject({ conclusion, title });
});

test('twenty packages get their own rules, for no more calls than one', async () => {
  const calls = [];
  for (const count of [1, 20]) {
    const inEach = (name: string, text: (n: number) => string) =>
      Object.fromEntries(numbered(count, (n) => `${n}`).map((n) => [`p${n}/${name}`, text(Number(n))]));
    const scene = await withoutYaml({
      'phpcs.xml': ruleset(CONSTANTS),
      ...inEach('phpcs.xml', (n) => `${ruleset(KEYWORDS)}<!-- ${n} -->`),
      ...inEach('composer.json', (n) => `{"name":"shop/p${n}"}`),
    });
    const pull = await scene.open(inEach('src/a.php', (n) => php(`$a${n} = NULL;`, 'ECHO 1;')));
    expect(commented(pull).map((place) => place.split(':')[1])).toEqual(Array(count).fill('4'));
    calls.push(scene.github.calls.length);
  }
  expect(calls[1]).toBe(calls[0]);
});

test('with nothing at the root, a package is held to its ruleset and the rest only to its syntax', async () => {
  const scene = await withoutYaml({ 'api/phpcs.xml': ruleset(KEYWORDS), 'old.php': php('IF($a) ECHO  1 ;') });
  const pull = await scene.open({ 'api/a.php': php('ECHO 1;'), 'b.php': php('ECHO 1;') });
  const { conclusion, summary } = checkOf(pull);
  expect([conclusion, commented(pull)]).toEqual(['failure', ['api/a.php:3']]);
  const offered = parse(/```yaml\n(.*?)```/s.exec(summary)[1]);
  expect(offered.overrides.at(-1)).toEqual({ files: ['api/**'], extends: 'api/phpcs.xml' });
});

describe("a package's ruleset", () => {
  const [valid, broken] = [ruleset(KEYWORDS), '<ruleset>'];

  test.each([
    ['cannot be relaxed by the change', valid, { 'api/phpcs.xml': ruleset(), 'api/b.php': php('ECHO 1;') }, '1 error'],
    ['must not be broken by it', valid, { 'api/phpcs.xml': broken }, 'Not everything was checked'],
    ['may be broken where it has no files', valid, { 'fixtures/phpcs.xml': broken }, 'No files to check'],
    ['if broken, fails its files', broken, { 'api/b.php': php('echo 1;') }, 'Not everything was checked'],
    ['if broken, leaves the others alone', broken, { 'b.php': php('echo 1;') }, 'No new findings'],
    [
      'can be repaired, which gives no say over the root',
      broken,
      { 'api/phpcs.xml': valid, 'api/b.php': php('ECHO 1;'), 'phpcs.xml': ruleset(), 'b.php': php('echo NULL;') },
      '2 errors',
    ],
  ])('%s', async (_, before, change, title) => {
    const scene = await withoutYaml({ 'phpcs.xml': ruleset(CONSTANTS), 'api/phpcs.xml': before, 'api/a.php': php('') });
    expect(checkOf(await scene.open(change)).title).toBe(title);
  });
});
