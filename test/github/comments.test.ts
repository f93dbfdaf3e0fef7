import { readFileSync } from 'node:fs';
import { textOf } from '../../src/github/publish/comment.js';
import { RULES } from '../../src/lint/catalog.js';
import { BOT } from '../support/github/access.js';
import type { Pull } from '../support/github/pull.js';
import { annotated, checkOf, CONFIG, numbered, php, Scene } from '../support/github/scene.js';

/** A file, and the review that the App of version 0.1.0 posted on it. */
const released = JSON.parse(readFileSync('test/github/publish/review-0.1.0.json', 'utf8'));
const NO_DD = { [CONFIG]: released.config };

const rangesOf = (pull: Pull) =>
  pull.comments
    .filter(({ isResolved, isOutdated }) => !isResolved && !isOutdated)
    .map(({ startLine, line }) => `${startLine}-${line}`);
const isAtRest = async (scene: Scene, pull: Pull) =>
  (await scene.writesOf(() => scene.handle(pull.event('reopened')))).length === 0;

describe('findings on adjoining lines', () => {
  test('share one thread and one suggestion, across blank lines too', async () => {
    const body = ['$sum = 0;', '', 'foreach($items as $item){', '  $sum += $item;', '}', '', 'return $sum;'];
    const scene = await Scene.start();
    const pull = await scene.open({
      'a.php': php('function total($items)', '{', ...body.map((line) => line && `  ${line}`), '}'),
    });
    expect(rangesOf(pull)).toEqual(['5-11']);
    expect(textOf(pull.comments[0].body).split('\n')).toEqual([
      '- Indent these 5 lines by 4 or 8 spaces. (`indent`)',
      '- Put one space after `foreach` and before the opening brace. (`control-keyword-spacing`, `brace-style`)',
    ]);
    expect(await isAtRest(scene, pull)).toBe(true);

    await scene.handle(pull.commitSuggestions().event('synchronize'));
    expect(checkOf(pull).conclusion).toBe('success');
  });

  test('are parted by a clean line, and after 20 lines', async () => {
    const lines = numbered(27, (n) => (n === 3 ? 'echo 3;' : `ECHO ${n};`));
    const pull = await (await Scene.start()).open({ 'a.php': php(...lines) });
    expect(rangesOf(pull)).toEqual(['3-4', '6-25', '26-29']);
  });

  test('take in a warning with no fix only where it stands between them', async () => {
    const scene = await Scene.start({ [CONFIG]: 'extends: psr12\nrules:\n  error-suppression: warning\n' });
    const pull = await scene.open({ 'a.php': php('echo @$a;', 'ECHO 1;', 'echo @$b;', 'ECHO 2;', 'echo @$c;') });
    expect([rangesOf(pull), annotated(pull)]).toEqual([['4-6'], ['a.php:3', 'a.php:7']]);
  });

  test('are parted by a deleted row, and the suggestions can be committed one by one', async () => {
    const scene = await Scene.start({ 'a.php': php('echo 1;', 'echo 2;', '', 'echo 3;') });
    const pull = await scene.open({ 'a.php': php('ECHO 4;', 'ECHO 5;', '', 'ECHO 6;') });
    expect(rangesOf(pull)).toEqual(['3-4', '6-6']);
    for (const comment of pull.comments.toReversed()) {
      await scene.handle(pull.commitSuggestions([comment]).event('synchronize'));
    }
    expect([pull.read('a.php'), pull.reviews.length]).toEqual([php('echo 4;', 'echo 5;', '', 'echo 6;'), 1]);
  });

  test('keep a suggestion when the author fixes one of them by hand', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': php('ECHO 1;', 'ECHO 2;', 'ECHO 3;') });
    await scene.push(pull, { 'a.php': php('echo 1;', 'ECHO 2;', 'ECHO 3;') });
    expect(pull.comments).toMatchObject([{ startLine: 4, line: 5, suggestion: ['echo 2;', 'echo 3;'] }]);
    expect(await isAtRest(scene, pull)).toBe(true);
  });

  test('are not raised again where someone has replied, or has resolved the thread', async () => {
    const scene = await Scene.start();
    const [before, after] = [php('ECHO 1;', 'ECHO 2;'), php('echo 1;', 'ECHO 2;')];
    const pull = await scene.open({ 'a.php': before, 'b.php': before });
    pull.comments[0].replies.push('The second is meant.');
    pull.comments[1].isResolved = true;
    await scene.push(pull, { 'a.php': after });
    expect([pull.reviews.length, annotated(pull)]).toEqual([1, ['a.php:4']]);
  });
});

test('a fix that would span a deleted row is not suggested, but Fix all makes it', async () => {
  const scene = await Scene.start({ 'a.php': php('if ($a) {', '    f();', '}', 'g();') }, { contents: 'write' });
  const pull = await scene.open({ 'a.php': php('if ($a) {', '    f();', '}', 'else {', '    h();', '}') });
  expect([pull.comments.length, pull.suggestions]).toEqual([1, []]);
  await scene.handle(scene.repository.clickEvent(checkOf(pull)));
  expect(pull.read('a.php')).toContain('} else {');
});

test.each([
  ['above', ['$a = 1;', 'return 1;'], ['$a = 1;', 'return 2;'], '4-4', ['$a = 1;', '', 'return 2;']],
  ['below', ['namespace A;', '', 'f();'], ['namespace A;', 'f(1);'], '3-3', ['namespace A;', '', 'f(1);']],
])('a blank line is suggested %s an edited line, clear of the deleted row', async (_, before, after, range, fixed) => {
  const config = 'extends: psr12\nrules:\n  blank-line-before-return: error\nreview:\n  scope: files\n';
  const scene = await Scene.start({ [CONFIG]: config, 'a.php': php(...before) });
  const pull = await scene.open({ 'a.php': php(...after) });
  expect(rangesOf(pull)).toEqual([range]);
  expect(pull.commitSuggestions().read('a.php')).toBe(php(...fixed));
});

describe('a finding that the suggestion leaves', () => {
  test('is not taken for an old one with the same message on the next line', async () => {
    const call = (...lines: string[]) => php('if (', ...lines, '    $b ||', '    $c', ') {', '    f();', '}');
    const scene = await Scene.start({ [CONFIG]: 'extends: per-cs\n', 'a.php': call() });
    const pull = await scene.open({ 'a.php': call('    $a ||') });
    expect(pull.suggestions).toMatchObject([{ body: expect.not.stringContaining('does not fix') }]);
  });

  test('is named below it, with its line where the message does not name the code', async () => {
    const scene = await Scene.start({ [CONFIG]: `${released.config}  error-suppression: error\n` });
    const pull = await scene.open({ 'a.php': php('ECHO 1;', 'dd($a);', 'echo @$b;') });
    expect(pull.comments[0].body).toMatch(
      /^Write `echo`.*\n\n```suggestion\n[^`]*```\n\n.*does not fix.*\n\n- Do not use `dd\(\)`\. \(.*\n- .*See `echo @\$b;`/,
    );
  });

  test('is still shown once the suggestion is committed', async () => {
    const scene = await Scene.start(NO_DD);
    const pull = await scene.open({ 'a.php': php('ECHO 1;', 'dd($a);') });
    await scene.handle(pull.commitSuggestions().event('synchronize'));
    expect(annotated(pull)).toEqual(['a.php:4']);
    expect(checkOf(pull).summary).not.toContain('resolved');
  });
});

describe('the folded part', () => {
  const foldedPartOf = (pull: Pull) => /<details>.*<\/details>/s.exec(pull.comments[0].body)![0];

  test('describes the rule, and gives a comment that silences it', async () => {
    const scene = await Scene.start(NO_DD);
    const pull = await scene.open({ 'a.php': php('dd($a);') });
    expect(foldedPartOf(pull)).toContain(RULES.get('forbidden-calls')!.description.split(' ').slice(0, 2).join(' '));
    const [, directive] = /above the line:\n\n```\w*\n(.*)\n```/.exec(foldedPartOf(pull))!;
    expect(directive).toBe('// linephant:ignore forbidden-calls');

    await scene.push(pull, { 'a.php': php(directive, 'dd($a);') });
    expect([checkOf(pull).conclusion, pull.comments]).toEqual(['success', []]);
  });

  test('gives each line of a shared thread only its own rules to ignore', async () => {
    const pull = await (await Scene.start(NO_DD)).open({ 'a.php': released.file });
    expect(foldedPartOf(pull).match(/(?<=above ).*(?=:\n)|(?<=linephant:ignore ).*/g)).toEqual([
      'the line `foreach($items as $item){`',
      'indent, control-keyword-spacing, brace-style',
      'the line `dd($sum);`',
      'indent, forbidden-calls',
      'each other line that you keep',
      'indent',
    ]);
  });

  test('tells apart the places that ask for its rules', async () => {
    const pull = await (await Scene.start(NO_DD)).open({ 'a.php': php('ECHO dd(TRUE);') });
    expect(foldedPartOf(pull)).toMatch(
      /Line 1 of \S+ asks for `keyword-case` and `literal-case`, through `psr12`. Line 3 of \S+ asks for `forbidden-calls`./,
    );
  });

  const ruleset = (ref: string) => `<ruleset name="shop">\n<rule ref="${ref}"/>\n</ruleset>\n`;
  test.each([
    [{}, 'Line 1 of `.github/linephant.yml` asks for this rule, through `psr12`.'],
    [
      { [CONFIG]: 'extends: []\nrules:\n  keyword-case: error\n' },
      'Line 3 of `.github/linephant.yml` asks for this rule.',
    ],
    [{ [CONFIG]: null, 'phpcs.xml': ruleset('PSR12') }, 'Line 2 of `phpcs.xml` asks for this rule, through `PSR12`.'],
    [
      { [CONFIG]: null, 'src/phpcs.xml': ruleset('Generic.PHP.LowerCaseKeyword') },
      'Line 2 of `src/phpcs.xml` asks for this rule, through `Generic.PHP.LowerCaseKeyword`.',
    ],
    [
      { [CONFIG]: null, 'b.php': php(...numbered(60, (n) => `if ($a) {\n    f(${n});\n}`)) },
      'The preset `psr12`, which applies while no other is configured, asks for this rule.',
    ],
  ])('says where the configuration asks for the rule: %#', async (files, sentence) => {
    const pull = await (await Scene.start(files)).open({ 'src/a.php': php('ECHO 1;') });
    expect(foldedPartOf(pull)).toContain(sentence);
  });
});

test("a link in a team's message stays whole", async () => {
  const address = 'https://wiki.example.com/php/no_debug?part=1#why';
  const config = `extends: []\nrules:\n  forbidden-calls:\n    severity: error\n    functions:\n      dd: see ${address}\n`;
  const pull = await (await Scene.start({ [CONFIG]: config })).open({ 'a.php': php('dd($a);') });
  expect(textOf(pull.comments[0].body)).toBe(`Do not use \`dd()\`: see <${address}>. (\`forbidden-calls\`)`);
});

test('a review does not count its comments, which may go', async () => {
  const scene = await Scene.start();
  const pull = await scene.open({ 'a.php': php('ECHO 1;') });
  await scene.push(pull, { 'a.php': php('echo 1;') });
  expect(pull.comments).toEqual([]);
  expect(pull.reviews[0].body.split('<!--')[0]).not.toMatch(/\d|note|suggestion/);
});

describe('the threads of version 0.1.0', () => {
  async function start() {
    const scene = await Scene.start(NO_DD);
    const pull = scene.repository.openPull({ 'a.php': released.file });
    pull.addReview(BOT, released.review);
    return { scene, pull };
  }
  const bodiesOf = ({ comments }) => comments.map(({ body }) => body);

  test('stay as they are, also after a push that shifts them', async () => {
    const { scene, pull } = await start();
    await scene.handle(pull.event());
    await scene.push(pull, { 'a.php': released.file.replace('\n\n', '\n\n// Sums.\n') });
    expect(bodiesOf(pull)).toEqual(bodiesOf(released.review));
    expect([pull.reviews.map(({ body }) => body), annotated(pull)]).toEqual([[released.review.body], []]);
  });

  test('get no second suggestion from a new finding beside them', async () => {
    const { scene, pull } = await start();
    await scene.push(pull, { 'a.php': released.file.replace('  dd(', '  ECHO 1;\n  ECHO 2;\n  dd(') });
    expect(rangesOf(pull)).toEqual(['5-5', '6-6', '7-7', '8-8', '11-11', '12-12', '9-10']);
    await scene.handle(pull.commitSuggestions().event('synchronize'));
    expect([checkOf(pull).title, annotated(pull)]).toEqual(['1 error', ['a.php:11']]);
  });

  test('go with their findings, and their review stops counting them', async () => {
    const { scene, pull } = await start();
    await scene.push(pull, { 'a.php': released.file.replace('  $sum = 0', '    $sum = 0') });
    expect(bodiesOf(pull)).toEqual(bodiesOf(released.review).slice(1));
    expect(pull.reviews).toMatchObject([{ body: expect.not.stringContaining('notes') }]);
    expect(await isAtRest(scene, pull)).toBe(true);
  });
});
