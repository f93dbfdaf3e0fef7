// Ways in which GitHub is known or suspected to differ from its usual behaviour.
import { classifyFailure } from '../../src/github/faults.js';
import { reviewPullRequest } from '../../src/github/pull-request-review.js';
import { readThreads } from '../../src/github/publish/threads.js';
import { readPullRequest } from '../../src/github/read/pull-request.js';
import { remoteWithToken } from '../../src/github/with-token.js';
import { annotated, checkOf, commented, CONFIG, numbered, php, Scene } from '../support/github/scene.js';

const SHOP = { installation: 1, owner: 'acme', repo: 'shop' };

describe('a diff that is taking too long to generate', () => {
  const old = numbered(9, (n) => `PRINT ${n};`);

  test.each([
    [{ files: 422 }, [], ['b.php:12']],
    [{ files: 500, compare: 503 }, [], ['b.php:12']],
    [{ compare: 422 }, ['b.php:12'], []],
  ])('in %j is worked out from the trees', async (slowDiffs, comments, annotations) => {
    const scene = await Scene.start({ 'a.php': php(...old), 'c.php': php('ECHO 0;') });
    const pull = scene.repository.openPull({ 'a.php': null, 'b.php': php(...old, 'ECHO 1;') });
    scene.repository.commit({ 'c.php': php('echo 0;') });
    scene.github.slowDiffs = slowDiffs;
    await scene.handle(pull.event());
    expect([commented(pull), annotated(pull), checkOf(pull).title]).toEqual([comments, annotations, '1 error']);
    expect(scene.github.calls.filter(({ status }) => status >= 400)).toHaveLength(Object.keys(slowDiffs).length);
  });

  test('still takes the rules from the tip of a base that is many commits ahead', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': php('ECHO 1;') });
    for (let n = 0; n < 100; n++) scene.repository.commit({});
    scene.repository.commit({ [CONFIG]: 'extends: psr12\nreview:\n  fail-on: never\n' });
    scene.github.slowDiffs = { compare: 500 };
    const remote = await scene.app.remote(SHOP);
    const { review, mergeBaseSha } = await reviewPullRequest(remote, await readPullRequest(remote, 1), {});
    expect([review.verdict, mergeBaseSha]).toEqual(['neutral', scene.repository.git.history(pull.head)[1]]);
  });

  test('does not stop the merge queue', async () => {
    const scene = await Scene.start({ 'a.php': php('PRINT 0;') });
    const { head, event } = scene.repository.mergeGroup({ 'a.php': php('PRINT 0;', 'ECHO 1;') });
    scene.github.slowDiffs = { compare: 422 };
    await scene.handle(event);
    expect(scene.repository.checkRunsOn(head)).toMatchObject([{ title: '1 error' }]);
  });
});

test.each([
  ['a last line break', (patch) => `${patch}\n`],
  ['a heading', (patch) => patch.replace(/^@@.*@@/, '$& function a()')],
  ['no context', (patch) => patch.replace(/\n .*/g, '')],
  ['other line ends and bytes', (patch) => patch.replaceAll('\n', '\r\n').replace('é', '??')],
  ['a kept line shown as replaced', (patch) => patch.replace('\n echo 0;', '\n-echo 0;\n+echo 0;')],
])("a comparison's patch with %s costs no comment", async (_, respell) => {
  const scene = await Scene.start({ 'a.php': php('echo 0;') });
  scene.github.respellPatch = respell;
  expect(commented(await scene.open({ 'a.php': php('echo 0;', "ECHO 'é';") }))).toEqual(['a.php:4']);
});

describe('where viewerDidAuthor is false for a bot', () => {
  async function start() {
    const scene = await Scene.start();
    scene.github.knowsBotsAsViewers = false;
    return { scene, pull: await scene.open({ 'a.php': php('ECHO 1;') }) };
  }

  test('our comments are still known, for one more call in all', async () => {
    const { scene, pull } = await start();
    expect(await scene.writesOf(() => scene.handle(pull.event('reopened')))).toEqual([]);
    await scene.push(pull, { 'a.php': php('echo 1;') });
    expect(pull.comments).toEqual([]);
    expect(scene.github.calls.filter(({ route }) => route === '/app')).toHaveLength(1);
  });

  test.each(['linephant', 'other[bot]'])('%s cannot pass for us with a copied marker', async (author) => {
    const { scene, pull: first } = await start();
    const pull = scene.repository.openPull({ 'a.php': php('ECHO 1;') });
    const comments = [{ path: 'a.php', line: 3, body: first.comments[0].body }];
    pull.addReview(author, { event: 'COMMENT', body: 'Look', comments });
    await scene.handle(pull.event());
    expect(pull.comments.map(({ author }) => author)).toEqual([author, 'linephant[bot]']);
  });

  test('a bare token knows its own comments, and no others', async () => {
    const { github } = (await start()).scene;
    const threadsOf = (login) => {
      const token = github.tokens.issue({ login, permissions: { contents: 'read', pull_requests: 'write' } });
      return readThreads(remoteWithToken({ owner: 'acme', repo: 'shop' }, token, github.apiUrl), 1);
    };
    const seen = await Promise.all(['linephant[bot]', 'github-actions[bot]', 'linephant'].map(threadsOf));
    expect(seen.map(({ length }) => length)).toEqual([1, 0, 0]);
  });
});

describe("with GitHub's clock apart from ours", () => {
  test.each([60_000, -60_000])('by %i ms, no call is refused', async (ms) => {
    const scene = await Scene.start();
    scene.github.clockAheadMs = ms;
    expect(commented(await scene.open({ 'a.php': php('ECHO 1;') }))).toEqual(['a.php:3']);
  });

  test.each([3_600_000, -3_600_000])('by %i ms, the first refusal sets us right', async (ms) => {
    const scene = await Scene.start();
    scene.github.clockAheadMs = ms;
    expect(commented(await scene.open({ 'a.php': php('ECHO 1;') }))).toEqual(['a.php:3']);
    expect(scene.github.refusals.splice(0)).toEqual([expect.stringContaining('401')]);
  });

  test.each([60_000, -60_000])('by %i ms, a rate limit lasts until its true reset', async (ms) => {
    const { github, app } = await Scene.start();
    github.clockAheadMs = ms;
    const remote = await app.remote(SHOP);
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(github.now / 1000) + 600) };
    github.intercept = () => ({ when: 'before', status: 403, headers });
    const failure = await readPullRequest(remote, 1).catch(classifyFailure);
    expect(failure).toMatchObject({ afterMs: expect.closeTo(600_000, -4.5) });
  });
});

test('with data residency, REST and GraphQL are at the root of the host', async () => {
  const scene = await Scene.start({}, { dataResidency: true });
  expect(commented(await scene.open({ 'a.php': php('ECHO 1;') }))).toEqual(['a.php:3']);
  const roots = new Set(scene.github.calls.map(({ path }) => path.split('/')[1]));
  expect([...roots].sort()).toEqual(['app', 'graphql', 'repos']);
});
