import { classifyFailure } from '../../src/github/faults.js';
import { annotated, checkOf, commented, CONFIG, numbered, php, Scene } from '../support/github/scene.js';
import type { Call, Fault } from '../support/github/stand-in.js';

const faults = (length: number) => php(...numbered(length, (n) => `ECHO ${n};`));
/** On lines 3, 5, 7 and so on, so that each has a comment of its own. */
const faultsApart = (length: number) => php(...numbered(length, (n) => `ECHO ${n};\necho 0;`));
const capped = (most: number) => ({ [CONFIG]: `extends: psr12\nreview:\n  max-comments: ${most}\n` });

describe('a pull request', () => {
  test('hears only of its own faults, and turns green once its suggestions are committed', async () => {
    const scene = await Scene.start({ 'a.php': php('ECHO 1;', 'echo 2;') });
    const pull = await scene.open({ 'a.php': php('ECHO 1;', 'echo 2;', 'PRINT 3;') });

    expect(commented(pull)).toEqual(['a.php:5']);
    expect(pull.comments[0].body).toContain('`keyword-case`');
    expect(pull.comments[0].suggestion).toEqual(['print 3;']);
    expect(pull.checkRuns).toMatchObject([
      { name: 'linephant', conclusion: 'failure', title: '1 error', annotations: [] },
    ]);
    expect(checkOf(pull).summary).toContain('1 older finding was left alone');
    expect(checkOf(pull).summary).toContain('`a.php`: `keyword-case` on line 5');

    await scene.handle(pull.commitSuggestions().event('synchronize'));
    expect(pull.read('a.php')).toBe(php('ECHO 1;', 'echo 2;', 'print 3;'));
    expect(pull.checkRuns).toMatchObject([{ conclusion: 'success' }]);
    expect(pull.reviews).toHaveLength(1);
  });

  test('with no PHP gets a green check and no review', async () => {
    const pull = await (await Scene.start()).open({ 'README.md': 'Hello\n' });
    expect(pull.checkRuns).toMatchObject([{ conclusion: 'success', title: 'No files to check' }]);
    expect(pull.reviews).toEqual([]);
  });

  test('gets an annotation, not a thread, for a warning with no fix', async () => {
    const scene = await Scene.start({ [CONFIG]: 'rules:\n  error-suppression: warning\n' });
    const pull = await scene.open({ 'a.php': php('echo @$a;') });
    expect(pull.reviews).toEqual([]);
    expect(checkOf(pull)).toMatchObject({ conclusion: 'success', annotations: [{ annotation_level: 'warning' }] });
  });

  test('gets one comment for the findings on one line', async () => {
    const pull = await (await Scene.start()).open({ 'a.php': php('ECHO 1;  ') });
    expect(pull.comments).toMatchObject([{ body: expect.stringMatching(/keyword-case.*\n.*trailing-whitespace/) }]);
    expect(pull.comments[0].suggestion).toEqual(['echo 1;']);
  });

  test('cannot change the rules that it is checked by', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': faults(1), [CONFIG]: 'extends: psr12\nrules:\n  keyword-case: off\n' });
    expect(checkOf(pull).conclusion).toBe('failure');
  });

  test('fails with the reason while the configuration is broken, and passes a re-run once the base is fixed', async () => {
    const scene = await Scene.start({ [CONFIG]: 'extends: psr21\n' });
    const pull = await scene.open({ 'a.php': php('echo 1;') });
    expect(checkOf(pull)).toMatchObject({ conclusion: 'failure', summary: expect.stringContaining('psr21') });

    scene.repository.commit({ [CONFIG]: 'extends: psr12\n' });
    await scene.handle(scene.repository.rerunEvent(checkOf(pull)));
    expect(checkOf(pull).conclusion).toBe('success');
  });

  test('is not blamed for the part of it that the base has since taken in', async () => {
    const scene = await Scene.start({ 'a.php': php('echo 0;') });
    const pull = scene.repository.openPull({ 'a.php': php('PRINT 1;', 'echo 0;') });
    const merged = pull.head;
    pull.push({ 'a.php': php('PRINT 1;', 'echo 0;', 'ECHO 2;') });
    scene.repository.fastForward('main', merged);
    await scene.handle(pull.event('synchronize'));
    expect([...commented(pull), ...annotated(pull)]).toEqual(['a.php:5']);
  });

  test('to a repository with no configuration is not blocked by style, and is offered one', async () => {
    const legacy = php(...numbered(60, (n) => `if( $a ) {\n\tprint_it( ${n} );\n}`));
    const scene = await Scene.start({ [CONFIG]: null, 'a.php': legacy });
    const pull = await scene.open({ 'b.php': faults(1) });
    expect(pull.reviews).toEqual([]);
    expect(checkOf(pull)).toMatchObject({
      conclusion: 'success',
      summary: expect.stringMatching(/only its syntax.*```yaml/s),
    });
  });

  test('is neutral under fail-on: never', async () => {
    const scene = await Scene.start({ [CONFIG]: 'extends: psr12\nreview:\n  fail-on: never\n' });
    expect(checkOf(await scene.open({ 'a.php': faults(1) })).conclusion).toBe('neutral');
  });

  test('has its suppression comments listed', async () => {
    const pull = await (await Scene.start()).open({ 'a.php': php('ECHO 1; // phpcs:ignore') });
    expect(checkOf(pull)).toMatchObject({
      conclusion: 'success',
      summary: expect.stringContaining('`a.php:3` `// phpcs:ignore`'),
    });
  });

  test('of 40 files costs at most 20 calls', async () => {
    const files = (line: string) =>
      Object.fromEntries(numbered(40, String).map((n) => [`src/${n}.php`, php(`ECHO ${n};`, line)]));
    const scene = await Scene.start({ ...files('echo 0;'), 'composer.json': '{}', '.gitattributes': '* text\n' });
    const pull = scene.repository.openPull(files('PRINT 0;'));
    scene.repository.commit({ 'README.md': 'The base has moved on.\n' });
    await scene.handle(pull.event());
    expect(pull.comments.length + checkOf(pull).annotations.length).toBe(40);
    expect(scene.github.calls.length).toBeLessThanOrEqual(20);
  });
});

describe('nothing is said twice', () => {
  test('after a redelivery or a reopening', async () => {
    const scene = await Scene.start(capped(2));
    const pull = await scene.open({ 'a.php': faults(5) });
    expect(await scene.writesOf(() => scene.handle(pull.event('opened')))).toEqual([]);
    expect(await scene.writesOf(() => scene.handle(pull.event('reopened')))).toEqual([]);
  });

  test.each([false, true])('after a push that shifts lines (forced: %s)', async (force) => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': php('ECHO 1;') });
    const writes = await scene.writesOf(() => scene.push(pull, { 'a.php': php('echo 0;', 'ECHO 1;') }, { force }));
    expect(writes).toMatchObject([{ route: expect.stringMatching(/check-runs$/) }]);
    expect(commented(pull)).toEqual(['a.php:4']);
    expect(checkOf(pull)).toMatchObject({ conclusion: 'failure', annotations: [] });
  });

  test('when a line that reads the same comes and goes above', async () => {
    const scene = await Scene.start();
    const rest = ['echo 1;', 'echo 2;', 'PRINT 0;'];
    const pull = await scene.open({ 'a.php': php(...rest) });
    const [first] = pull.comments;
    await scene.push(pull, { 'a.php': php('PRINT 0;', ...rest) });
    expect([commented(pull), pull.suggestions.length]).toEqual([['a.php:6', 'a.php:3'], 2]);
    await scene.push(pull, { 'a.php': php(...rest) });
    expect([pull.suggestions, annotated(pull), pull.reviews.length]).toEqual([[first], [], 2]);
  });

  test('when the comment is outdated and its finding stands: that is annotated', async () => {
    const scene = await Scene.start();
    const others = numbered(5, (n) => `echo ${n};`);
    const pull = await scene.open({ 'a.php': php('PRINT 0;', ...others) });
    await scene.push(pull, { 'a.php': php(...others, 'PRINT 0;') });
    expect(pull.comments).toMatchObject([{ isOutdated: true }]);
    expect(annotated(pull)).toEqual(['a.php:8']);
  });

  test('in a thread that a person resolved, though the finding still counts', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': faults(1) });
    pull.comments[0].isResolved = true;
    await scene.push(pull, { 'b.php': php('echo 1;') });
    expect(pull.comments).toHaveLength(1);
    expect(checkOf(pull)).toMatchObject({ conclusion: 'failure', annotations: [] });
    expect(checkOf(pull).summary).toContain('1 finding in resolved conversations');
  });

  test('when a syntax error hides the findings for one push', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': php('ECHO 1;') });
    const [first] = pull.comments;
    await scene.push(pull, { 'a.php': php('ECHO 1;', 'echo (;') });
    expect(commented(pull)).toEqual(['a.php:3', 'a.php:4']);
    await scene.push(pull, { 'a.php': php('ECHO 1;', 'echo 2;') });
    expect(pull.comments).toEqual([first]);
  });

  test('but a marker in the comment of a person silences nothing', async () => {
    const scene = await Scene.start();
    const { body } = (await scene.open({ 'a.php': faults(1) })).comments[0];
    const pull = scene.repository.openPull({ 'a.php': faults(1) });
    pull.addReview('contributor', { event: 'COMMENT', body: 'Look', comments: [{ path: 'a.php', line: 3, body }] });
    await scene.handle(pull.event());
    expect(pull.comments.map(({ author }) => author)).toEqual(['contributor', 'linephant[bot]']);
  });
});

describe('the thread of a finding that is gone', () => {
  test('is resolved where the App may write, and raised anew if the fault returns', async () => {
    const scene = await Scene.start({}, { contents: 'write' });
    const pull = await scene.open({ 'a.php': faults(1) });
    await scene.push(pull, { 'a.php': php('echo 1;') });
    expect(pull.comments).toMatchObject([{ isResolved: true }]);
    await scene.push(pull, { 'a.php': faults(1) });
    expect(pull.comments).toMatchObject([{ isResolved: true }, { isResolved: false }]);
  });

  test('is otherwise deleted, or minimised if someone replied', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': faultsApart(2) });
    pull.comments[1].replies.push('Will do.');
    await scene.push(pull, { 'a.php': php('echo 1;', 'echo 2;') });
    expect(pull.comments).toMatchObject([{ isMinimized: true, replies: ['Will do.'] }]);
    expect(await scene.writesOf(() => scene.handle(pull.event('reopened')))).toEqual([]);
  });
});

describe('many findings', () => {
  test('fill max-comments, then the annotations, and the summary has the true total', async () => {
    const scene = await Scene.start(capped(35));
    const pull = await scene.open({ 'a.php': faultsApart(350) });
    expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([30, 5]);
    expect(pull.checkRuns).toMatchObject([{ status: 'completed', title: '350 errors', annotations: { length: 250 } }]);
    expect(checkOf(pull).summary).toContain('65 more findings');
    expect(new Set([...commented(pull), ...annotated(pull)]).size).toBe(285);
  });

  test('never add to a full page, and move up as room is made', async () => {
    const scene = await Scene.start(capped(2));
    const pull = await scene.open({ 'a.php': faultsApart(2) });
    await scene.push(pull, { 'a.php': faultsApart(4) });
    expect([commented(pull), annotated(pull)]).toEqual([
      ['a.php:3', 'a.php:5'],
      ['a.php:7', 'a.php:9'],
    ]);
    await scene.push(pull, { 'a.php': faultsApart(4).replace('ECHO', 'echo') });
    expect([commented(pull), annotated(pull)]).toEqual([['a.php:5', 'a.php:7'], ['a.php:9']]);
  });

  test('are read back over more than one page of threads', async () => {
    const scene = await Scene.start(capped(120));
    const pull = await scene.open({ 'a.php': faultsApart(110) });
    expect(await scene.writesOf(() => scene.handle(pull.event('reopened')))).toEqual([]);
  });
});

describe('events', () => {
  test('for a replaced head that has its successor checked, or for a closed pull request, lead to nothing', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faults(1) });
    const late = pull.event();
    const current = pull.push({ 'a.php': faults(2) }).event('synchronize');
    await scene.handle(current);
    expect(await scene.writesOf(() => scene.handle(late))).toEqual([]);
    const last = pull.push({ 'a.php': faults(3) }).event('synchronize');
    pull.isOpen = false;
    for (const event of [late, last]) expect(await scene.writesOf(() => scene.handle(event))).toEqual([]);
  });

  test('lead to a check of the new head alone if the head moves during the review', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faults(1) });
    const first = pull.head;
    scene.github.intercept = ({ route }) =>
      route.endsWith('/files') &&
      pull.head === first && { when: 'before', run: () => pull.push({ 'a.php': faults(2) }) };
    await scene.handle(pull.event());
    expect(scene.repository.checkRuns).toMatchObject([{ head: pull.head, title: '2 errors' }]);
  });

  test('that come before GitHub shows their head are tried again', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faults(1) });
    const lagging = pull.toRest();
    scene.github.intercept = ({ route }) =>
      route.endsWith('{pull_number}') && { when: 'before', status: 200, body: lagging };
    const error = await scene.push(pull, { 'a.php': faults(2) }).catch((error) => error);
    expect([error.message, classifyFailure(error)]).toEqual([expect.stringContaining('yet'), { kind: 'transient' }]);
  });

  test('on a draft give annotations, and comments once it is ready', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': faults(1) }, { draft: true });
    expect([commented(pull), annotated(pull)]).toEqual([[], ['a.php:3']]);
    pull.isDraft = false;
    await scene.handle(pull.event('ready_for_review'));
    expect([commented(pull), annotated(pull)]).toEqual([['a.php:3'], []]);
  });

  test('for a new base lead to a new review, and other edits to none', async () => {
    const scene = await Scene.start();
    scene.repository.commit({ [CONFIG]: 'extends: psr12\nrules:\n  keyword-case: off\n' }, 'release/1.x');
    const pull = await scene.open({ 'a.php': faults(1) });
    expect(scene.taskFor(pull.event('edited'))).toBeUndefined();
    await scene.handle(pull.retarget('release/1.x').event('edited'));
    expect([checkOf(pull).conclusion, pull.comments]).toEqual(['success', []]);
  });

  test('for a re-run give one new check run each, on a fork too', async () => {
    const scene = await Scene.start();
    const pull = await scene.open({ 'a.php': faults(1) }, { fork: true });
    for (const event of [scene.repository.rerunEvent(checkOf(pull)), scene.repository.rerunAllEvent(pull.head)]) {
      await scene.handle(event);
      await scene.handle(event);
    }
    expect(pull.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'failure', 'failure']);
    expect(pull.comments).toHaveLength(1);
  });

  test('for a re-run find a pull request that never got its check', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faults(1) }, { fork: true });
    await scene.handle(scene.repository.rerunAllEvent(pull.head));
    expect(pull.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
  });

  test('from the merge queue give a check on the head of the group, which can be re-run', async () => {
    const scene = await Scene.start({ 'a.php': faults(1) });
    const { head, event } = scene.repository.mergeGroup({ 'a.php': faults(2) });
    await scene.handle(event);
    await scene.handle(scene.repository.rerunAllEvent(head));
    const run = { conclusion: 'failure', annotations: [{ start_line: 4 }] };
    expect(scene.repository.checkRunsOn(head)).toMatchObject([run, run]);
  });
});

describe('Fix all', () => {
  const start = async () => {
    const scene = await Scene.start({ ...capped(1), 'a.php': php('PRINT 0;') }, { contents: 'write' });
    const pull = await scene.open({ 'a.php': php('PRINT 0;', 'ECHO 1;'), 'b.php': faults(2) });
    return { scene, pull, run: checkOf(pull) };
  };

  test('makes one commit that fixes the reported findings and no old ones', async () => {
    const { scene, pull, run } = await start();
    const click = scene.repository.clickEvent(run);
    await scene.handle(click);
    expect([pull.read('a.php'), pull.read('b.php')]).toEqual([php('PRINT 0;', 'echo 1;'), php('echo 1;', 'echo 2;')]);
    expect(scene.repository.git.describe(pull.head).parents).toEqual([run.head]);
    expect(await scene.writesOf(() => scene.handle(click))).toEqual([]);
  });

  test('is refused to someone who may not push', async () => {
    const { scene, pull, run } = await start();
    await scene.handle(scene.repository.clickEvent(run, 'visitor'));
    expect(pull.head).toBe(run.head);
    expect(run.summary).toMatch(/^> Fix all made no commit: `visitor` may not push/);
  });

  test('is refused once the head has moved, be it at the last moment', async () => {
    const { scene, pull, run } = await start();
    scene.github.intercept = ({ route, isWrite }) =>
      route === '/graphql' && isWrite && { when: 'before', run: () => pull.push({ 'c.txt': '' }) };
    await scene.handle(scene.repository.clickEvent(run));
    expect(scene.github.refusals.splice(0)).toEqual([expect.stringContaining('Expected branch')]);
    await scene.handle(scene.repository.clickEvent(run));
    expect(pull.read('b.php')).toBe(faults(2));
    expect(run.summary.match(/the branch has moved/g)).toHaveLength(1);
  });

  test.each([
    ['read', false],
    ['write', true],
  ] as const)('gives way to a command with contents: %s, fork: %s', async (contents, fork) => {
    const scene = await Scene.start({}, { contents });
    const { actions, summary } = checkOf(await scene.open({ 'a.php': faults(1) }, { fork }));
    expect(actions).toEqual([]);
    expect(summary).toContain(`linephant fix --base ${scene.repository.tip('main').slice(0, 12)}`);
  });
});

describe('files that are not simple', () => {
  test('with no patch are compared by their blobs, and annotated', async () => {
    const lines = numbered(2100, (n) => `echo ${n};`);
    const scene = await Scene.start({ 'a.php': php('PRINT 0;') });
    const pull = await scene.open({ 'a.php': php('PRINT 0;', ...lines, 'ECHO 0;') });
    expect(pull.files[0].patch).toBeUndefined();
    expect([commented(pull), annotated(pull)]).toEqual([[], ['a.php:2104']]);
  });

  test.each([320, 3020])('are all read when there are %i', async (length) => {
    const scene = await Scene.start({ 'z/old.php': php('PRINT 0;') });
    const filler = Object.fromEntries(numbered(length, (n) => `docs/${n}.txt`).map((path) => [path, 'text\n']));
    const files = { ...filler, 'z/old.php': null, 'z/moved.php': php('PRINT 0;'), 'z/new.php': faults(1) };
    const pull = await scene.open(files);
    const group = scene.repository.mergeGroup(files);
    await scene.handle(group.event);
    expect([...commented(pull), ...annotated(pull)]).toEqual(['z/new.php:3']);
    expect(scene.repository.checkRunsOn(group.head)).toMatchObject([{ title: '1 error' }]);
  });

  test('are found in a tree too large for one listing', async () => {
    const scene = await Scene.start({ 'a/b/1.php': faults(1), 'a/b/2.txt': '', 'a/c/3.txt': '' });
    scene.github.largestTree = 3;
    expect(commented(await scene.open({ 'a/b/1.php': faults(2) }))).toEqual(['a/b/1.php:4']);
  });

  test('raise nothing when renamed, removed, made executable, linked, a submodule or an image', async () => {
    const old = {
      'old.php': faults(9),
      'gone.php': php('PRINT 1;'),
      'run.php': php('PRINT 2;'),
      'swap.php': php('PRINT 3;'),
    };
    const pull = await (
      await Scene.start(old)
    ).open({
      'old.php': null,
      'new name é.php': faults(9) + 'PRINT 10;\n',
      'gone.php': null,
      'run.php': { executable: old['run.php'] },
      'link.php': { symlink: 'run.php' },
      'swap.php': { symlink: 'run.php' },
      'module.php': { submodule: 'a'.repeat(40) },
      'logo.png': Buffer.from([0x89, 0x50, 0, 0xff]),
    });
    expect(commented(pull)).toEqual(['new name é.php:12']);
    expect(checkOf(pull).title).toBe('1 error');
  });

  test('get no suggestion where a comment cannot carry their bytes, and Fix all keeps those', async () => {
    const scene = await Scene.start({}, { contents: 'write' });
    const pull = await scene.open({ 'a.php': Buffer.from(php("ECHO 'é';"), 'latin1') });
    expect([commented(pull), pull.suggestions]).toEqual([['a.php:3'], []]);
    await scene.handle(scene.repository.clickEvent(checkOf(pull)));
    expect(scene.repository.git.read(pull.head, ['a.php'])).toEqual([Buffer.from(php("echo 'é';"), 'latin1')]);
  });

  test.each([
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['a byte order mark', (text: string) => `\uFEFF${text}`],
  ])('with %s are told of the new line only, and no suggestion spoils them', async (_, saved) => {
    const scene = await Scene.start({ 'a.php': saved(php('echo 0;')) });
    const pull = await scene.open({ 'a.php': saved(php('echo 0;', 'ECHO 1;')) });
    expect([commented(pull), annotated(pull)]).toEqual([['a.php:4'], []]);
    expect(pull.commitSuggestions().read('a.php').toLowerCase()).toBe(saved(php('echo 0;', 'echo 1;')));
  });

  test('keep their backticks in a suggestion', async () => {
    const pull = await (await Scene.start()).open({ 'a.php': php("ECHO '```';") });
    expect(pull.commitSuggestions().read('a.php')).toBe(php("echo '```';"));
  });

  test('are read whole past the size at which GraphQL cuts them', async () => {
    const text = php(`echo '${'x'.repeat(520_000)}';`, 'echo 1;', 'echo 2;', 'echo 3;');
    const scene = await Scene.start({ 'a.php': text });
    expect(commented(await scene.open({ 'a.php': `${text}ECHO 4;\n` }))).toEqual(['a.php:7']);
  });
});

describe('when GitHub fails', () => {
  const failOnce = (scene: Scene, matches: (call: Call) => boolean, fault: Fault) => {
    scene.github.intercept = (call) => {
      if (!matches(call)) return undefined;
      scene.github.intercept = undefined;
      return fault;
    };
  };

  test('any one write after its effect, the next try ends as if it had not', async () => {
    const scene = await Scene.start(capped(2), { contents: 'write' });
    const outcome = async (failing: number) => {
      const pull = await scene.open({ 'a.php': php('PRINT 0;') });
      const event = pull.push({ 'a.php': faultsApart(110) }).event('synchronize');
      let writes = 0;
      failOnce(scene, ({ isWrite }) => isWrite && writes++ === failing, { when: 'after', status: 502 });
      await scene.handle(event).catch(() => scene.handle(event));
      const threads = pull.comments.map(({ body, isResolved }) => ({ body, isResolved }));
      const runs = pull.checkRuns.map(({ status, summary, annotations }) => ({ status, summary, annotations }));
      return { writes, state: { threads, runs, reviews: pull.reviews.length } };
    };
    const { writes, state } = await outcome(-1);
    expect(writes).toBe(6);
    for (let failing = 0; failing < writes; failing++) expect((await outcome(failing)).state).toEqual(state);
  });

  test('a review with 422, its findings arrive as annotations', async () => {
    const scene = await Scene.start();
    failOnce(scene, ({ route }) => route.endsWith('/reviews'), {
      when: 'before',
      status: 422,
      message: 'Line could not be resolved',
    });
    const pull = await scene.open({ 'a.php': faults(2) });
    expect([commented(pull), annotated(pull)]).toEqual([[], ['a.php:3', 'a.php:4']]);
    expect(checkOf(pull).summary).toContain('Line could not be resolved');
  });

  test('part of a query for blobs, the rest are fetched one by one', async () => {
    const scene = await Scene.start();
    const body = { data: { repository: { b0: null } }, errors: [{ message: 'Something went wrong' }] };
    failOnce(scene, ({ route }) => route === '/graphql', { when: 'before', status: 200, body });
    expect(commented(await scene.open({ 'a.php': faults(1) }))).toEqual(['a.php:3']);
  });

  test('an expired token, a new one is fetched', async () => {
    const scene = await Scene.start();
    failOnce(scene, ({ route }) => route.endsWith('/reviews'), {
      when: 'before',
      run: () => scene.github.tokens.expireAll(),
    });
    expect(commented(await scene.open({ 'a.php': faults(1) }))).toEqual(['a.php:3']);
    expect(scene.github.refusals.splice(0)).toEqual([expect.stringContaining('401')]);
  });

  test('every update of a check run, the one check fails and says why', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faultsApart(90) });
    const event = pull.event();
    scene.github.intercept = ({ route }) => route.endsWith('{check_run_id}') && { when: 'before', status: 502 };
    const error = await scene.handle(event).catch((error) => error);
    scene.github.intercept = undefined;
    await scene.abandon(event, error);
    await scene.abandon(event, error);
    expect(pull.checkRuns).toMatchObject([
      { conclusion: 'failure', summary: expect.stringMatching(/answered 502.*Re-run/s) },
    ]);
  });

  test('only to answer the last write, giving up leaves the true verdict', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': php('echo 1;') });
    const event = pull.event();
    failOnce(scene, ({ route, isWrite }) => isWrite && route.endsWith('/check-runs'), { when: 'after', drop: true });
    await scene.handle(event).catch((error) => scene.abandon(event, error));
    expect(pull.checkRuns).toMatchObject([{ conclusion: 'success' }]);
  });

  test('between annotations and the head then moves, no run is left in progress', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': faultsApart(90) });
    const event = pull.event();
    failOnce(scene, ({ method }) => method === 'PATCH', { when: 'before', status: 502 });
    await expect(scene.handle(event)).rejects.toThrow('502');
    pull.push({ 'a.php': faults(1) });
    await scene.handle(event);
    expect(scene.repository.checkRuns).toMatchObject([{ conclusion: 'cancelled' }, { head: pull.head }]);
  });
});
