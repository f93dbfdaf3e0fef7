// A required check must come, and must not block a merge for no reason.
import { pino } from 'pino';
import { announceTask } from '../../src/github/announce.js';
import { classifyFailure } from '../../src/github/faults.js';
import { BACKFILL_LIMIT } from '../../src/github/follow-ups.js';
import { webRootOf } from '../../src/github/links.js';
import { performTask } from '../../src/github/perform.js';
import { annotated, checkOf, commented, CONFIG, numbered, php, Scene } from '../support/github/scene.js';

const FAULTY = { 'a.php': php('ECHO 1;') };
const NEVER = { [CONFIG]: 'extends: psr12\nreview:\n  fail-on: never\n' };
const contextOf = ({ app }) => ({ app, log: pino({ level: 'silent' }) });
const announce = (scene, event) => announceTask(scene.taskFor(event), contextOf(scene));
const fail = (scene, route, status = 502) =>
  (scene.github.intercept = (call) => route.test(call.route) && { when: 'before', status });

describe('a failure of ours', () => {
  const CASES = [
    ['failure', 'a configuration', {}],
    ['failure', 'a ruleset', { [CONFIG]: null, 'phpcs.xml': '<ruleset><rule ref="PSR12"/></ruleset>' }],
    ['failure', 'a broken configuration', { [CONFIG]: 'extends: psr21\nreview:\n  fail-on: never\n' }],
    ['neutral', 'fail-on: never', NEVER],
    ['neutral', 'no configuration', { [CONFIG]: null, 'README.md': '' }],
  ];

  describe.each([/files$/, /trees|pull_number}$/])('with %s out of order', (route) => {
    test.each(CASES)('is %s with %s', async (conclusion, _, files) => {
      const scene = await Scene.start(files);
      const pull = scene.repository.openPull(FAULTY);
      const event = pull.event();
      fail(scene, route, 403);
      await scene.handle(event).catch((error) => scene.abandon(event, error));
      expect(pull.checkRuns).toMatchObject([{ conclusion, title: 'The review could not finish' }]);
    });
  });

  test('blocks where only a package has a ruleset', async () => {
    const scene = await Scene.start({ [CONFIG]: null, 'lib/phpcs.xml': '<ruleset><rule ref="PSR12"/></ruleset>' });
    const pull = scene.repository.openPull({ 'lib/a.php': php('echo 1;') });
    await scene.abandon(pull.event(), new Error('Out of memory'));
    expect(checkOf(pull).conclusion).toBe('failure');
  });

  test('goes by the base, in the merge queue too', async () => {
    const scene = await Scene.start();
    const strict = scene.repository.openPull(NEVER);
    await scene.abandon(strict.event(), new Error('Out of memory'));
    const { head, event } = scene.repository.commit(NEVER).mergeGroup(FAULTY);
    await scene.abandon(event, new Error('Out of memory'));
    expect([...strict.checkRuns, ...scene.repository.checkRunsOn(head)].map((run) => run.conclusion)).toEqual([
      'failure',
      'neutral',
    ]);
  });

  test('blocks where the configuration cannot be read at all', async () => {
    const scene = await Scene.start(NEVER);
    const pull = scene.repository.openPull(FAULTY);
    fail(scene, /trees|contents/, 404);
    await scene.abandon(pull.event(), new Error('Out of memory'));
    expect(checkOf(pull).conclusion).toBe('failure');
  });
});

describe('the verdict', () => {
  test('comes while the comments hang', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull(FAULTY);
    scene.github.intercept = ({ route }) => route.endsWith('/reviews') && { when: 'before', run: () => pull.verdict() };
    await scene.handle(pull.event());
    expect([commented(pull), pull.checkRuns]).toMatchObject([['a.php:3'], [{ title: '1 error', annotations: [] }]]);
  });

  test('comes where the threads cannot be read, and nothing is posted blindly', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull(FAULTY);
    scene.github.intercept = (_, body) => body?.query?.includes('reviewThreads') && { when: 'before', status: 403 };
    await expect(scene.handle(pull.event())).rejects.toThrow('403');
    expect([commented(pull), annotated(pull), checkOf(pull).title]).toEqual([[], ['a.php:3'], '1 error']);
  });

  test('comes where the annotations are refused', async () => {
    const scene = await Scene.start();
    scene.github.intercept = (_, body) => body?.output?.annotations?.length > 0 && { when: 'before', status: 422 };
    const pull = await scene.open(FAULTY, { draft: true });
    expect(pull.checkRuns).toMatchObject([{ title: '1 error', summary: expect.stringMatching(/^> Annotations are/) }]);
  });

  test('comes again for a head whose run was cancelled', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull({ 'a.php': php(...numbered(60, (n) => `ECHO ${n};`)) }, { draft: true });
    const event = pull.event();
    fail(scene, /check_run_id/);
    await expect(scene.handle(event)).rejects.toThrow('502');
    scene.github.intercept = undefined;
    pull.isOpen = false;
    await scene.handle(event);
    pull.isOpen = true;
    await scene.handle(pull.event('reopened'));
    expect(pull.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['cancelled', 'failure']);
  });
});

describe('a queued check run', () => {
  test('is made once, and becomes the verdict or the failure', async () => {
    const scene = await Scene.start();
    for (const end of [(event) => scene.handle(event), (event) => scene.abandon(event, new Error('No'))]) {
      const pull = scene.repository.openPull({ [`${scene.repository.pulls.length}.php`]: php('ECHO 1;') });
      const event = pull.event();
      for (const step of [announce, announce, (_, event) => end(event), announce]) await step(scene, event);
      expect(pull.checkRuns).toMatchObject([{ history: ['queued', 'completed'], conclusion: 'failure' }]);
    }
  });

  test('hides no verdict that still holds', async () => {
    const scene = await Scene.start();
    const pull = await scene.open(FAULTY);
    expect(await scene.writesOf(() => announce(scene, pull.event('reopened')))).toEqual([]);
    pull.isOpen = false;
    expect(await scene.writesOf(() => announce(scene, scene.repository.rerunEvent(checkOf(pull))))).toEqual([]);
  });

  test('replaces the verdict for a re-run and for a new base', async () => {
    const scene = await Scene.start();
    scene.repository.commit({}, 'next');
    const pull = await scene.open(FAULTY);
    for (const event of [scene.repository.rerunEvent(checkOf(pull)), pull.retarget('next').event('edited')]) {
      await announce(scene, event);
      expect(checkOf(pull).status).toBe('queued');
      await scene.handle(event);
    }
    expect(pull.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'failure', 'failure']);
  });

  test('is cancelled when its head is replaced', async () => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull(FAULTY);
    const event = pull.event();
    await announce(scene, event);
    pull.push({ 'a.php': php('echo 1;') });
    await scene.handle(event);
    expect(scene.repository.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['cancelled', 'success']);
  });
});

test.each(['handle', 'abandon'])('to %s an event for an older head checks the current one', async (action) => {
  const scene = await Scene.start();
  const pull = scene.repository.openPull({ 'a.php': php('echo 1;') });
  const event = pull.event();
  pull.push(FAULTY);
  await scene[action](event, new Error('No'));
  expect([commented(pull), pull.checkRuns]).toMatchObject([['a.php:3'], [{ title: '1 error' }]]);
});

describe('pull requests that were open before the App came', () => {
  test.each([
    ['created', true],
    ['created', false],
    ['added', true],
    ['unsuspend', false],
  ])('get annotations and no comments on %s (repositories listed: %s)', async (action, listed) => {
    const scene = await Scene.start();
    const { github, repository } = scene;
    const pulls = [1, 2, 3].map((n) => repository.openPull({ [`${n}.php`]: php('ECHO 1;') }));
    const stranger = github.createRepository('other/shop', {}, { installation: 2 }).openPull(FAULTY);
    pulls[1].isOpen = false;
    const event = github.installationEvent(action, 1, listed ? [repository] : undefined);
    await scene.handle(event);
    expect(repository.checkRuns.map(({ annotations }) => annotations[0].path)).toEqual(['3.php', '1.php']);
    expect([pulls[0].reviews, pulls[2].reviews, stranger.checkRuns]).toEqual([[], [], []]);
    expect(await scene.writesOf(() => scene.handle(event))).toEqual([]);

    await scene.push(pulls[0], { 'README.md': '' });
    expect(commented(pulls[0])).toEqual(['1.php:3']);
  });

  test('keep the check of a live review', async () => {
    const scene = await Scene.start();
    await scene.open(FAULTY);
    expect(await scene.writesOf(() => scene.handle(scene.github.installationEvent('created', 1)))).toEqual([]);
  });

  test('are the newest ones, up to the limit', async () => {
    const scene = await Scene.start();
    for (let n = 0; n <= BACKFILL_LIMIT; n++) scene.repository.openPull({});
    const [task] = await performTask(scene.taskFor(scene.github.installationEvent('created', 1)), contextOf(scene));
    const numbers = (await performTask(task, contextOf(scene))).map(({ review }) => review.number);
    expect([numbers.length, numbers[0], numbers.at(-1)]).toEqual([BACKFILL_LIMIT, BACKFILL_LIMIT + 1, 2]);
  });

  test("wait once half of the hour's calls are used, while live work goes on", async () => {
    const scene = await Scene.start();
    const old = scene.repository.openPull(FAULTY);
    const reset = String(Math.round(Date.now() / 1000) + 600);
    scene.github.headers = { 'x-ratelimit-limit': '5000', 'x-ratelimit-remaining': '2400', 'x-ratelimit-reset': reset };
    const failure = await scene.handle(scene.github.installationEvent('created', 1)).catch(classifyFailure);
    expect([failure, old.checkRuns]).toMatchObject([{ kind: 'rate-limit' }, []]);
    expect(commented(await scene.open({ 'b.php': php('ECHO 1;') }))).toEqual(['b.php:3']);
  });
});

describe('/linephant check', () => {
  test.each(['contributor', 'maintainer'])('from %s runs the check, once for each comment', async (sender) => {
    const scene = await Scene.start();
    const pull = scene.repository.openPull(FAULTY, { fork: true });
    for (const body of ['/linephant check', ' /Linephant  check \r\nIt never came.']) {
      const event = scene.repository.commentEvent(1, body, sender);
      await scene.handle(event);
      await scene.handle(event);
    }
    expect([commented(pull), pull.checkRuns.length]).toEqual([['a.php:3'], 2]);
  });

  test('does nothing from a visitor, on a closed pull request, on an issue, or when only mentioned', async () => {
    const scene = await Scene.start();
    const { repository } = scene;
    repository.openPull(FAULTY);
    repository.openPull(FAULTY).isOpen = false;
    const mentions = ['> /linephant check', 'Try /linephant check', '/linephant checks', '```\n/linephant check\n```'];
    for (const event of [
      repository.commentEvent(1, '/linephant check', 'visitor'),
      repository.commentEvent(2, '/linephant check'),
      repository.commentEvent(3, '/linephant check'),
      ...mentions.map((body) => repository.commentEvent(1, body)),
    ]) {
      await scene.handle(event);
    }
    expect(repository.checkRuns).toEqual([]);
  });
});

describe('the link of a check run', () => {
  test('leads to the diff of its pull request or merge group', async () => {
    const scene = await Scene.start();
    const { head, event } = scene.repository.mergeGroup({ 'b.php': php('echo 1;') });
    await scene.open(FAULTY);
    await announce(scene, event);
    const shop = `${new URL(scene.github.apiUrl).origin}/acme/shop`;
    expect(scene.repository.checkRuns.map(({ detailsUrl }) => detailsUrl)).toEqual([
      `${shop}/pull/1/files`,
      `${shop}/compare/${scene.repository.tip('main')}...${head}`,
    ]);
  });

  test.each([
    ['https://api.github.com', 'https://github.com'],
    ['https://api.acme.ghe.com', 'https://acme.ghe.com'],
    ['https://api.example.com/api/v3', 'https://api.example.com'],
  ])('for %s is on %s', (api, web) => expect(webRootOf(api)).toBe(web));
});
