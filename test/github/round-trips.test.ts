// At GitHub's latency, the calls that wait for each other are most of the time to a verdict.
import { jest } from '@jest/globals';
import { pino } from 'pino';
import { performTask } from '../../src/github/perform.js';
import { eventually } from '../support/eventually.js';
import { countRoundTrips, inRounds } from '../support/github/round-trips.js';
import { annotated, checkOf, commented, CONFIG, numbered, php, Scene } from '../support/github/scene.js';

const BASE = { 'composer.json': '{}', 'src/a.php': php('echo 0;'), 'src/gone.php': php('echo 9;') };
const CHANGE = { 'src/a.php': php('echo 0;', 'ECHO 1;'), 'src/gone.php': null, 'README.md': 'Hello\n' };

/** With a valid token, and nothing in the cache. */
async function start(files = {}) {
  const scene = await Scene.start({ ...BASE, ...files });
  await scene.app.remote({ installation: 1, owner: 'acme', repo: 'shop' });
  return scene;
}
const perform = ({ app }, task, more = {}) => performTask(task, { app, log: pino({ level: 'silent' }), ...more });
const expectRounds = async ({ github }, sizes, work) => expect(await inRounds(github, sizes, work)).toEqual(sizes);

describe('the calls in each round trip', () => {
  test('of the first pull request, and of the next, whose base is known', async () => {
    const scene = await start();
    await expectRounds(scene, [5, 1, 3, 1, 1], () => scene.open(CHANGE));
    await expectRounds(scene, [4, 1, 3, 1, 1], () => scene.open({ 'src/a.php': php('PRINT 2;') }));
    expect(scene.repository.pulls.map(commented)).toEqual([['src/a.php:4'], ['src/a.php:3']]);
  });

  test('with nothing to comment on', async () => {
    const scene = await start();
    await expectRounds(scene, [5, 1, 3, 1], () => scene.open({ 'src/a.php': php('echo 1;') }));
    expect(scene.repository.checkRuns).toMatchObject([{ conclusion: 'success' }]);
  });

  test('of a branch that is behind its base', async () => {
    const scene = await start();
    const pull = scene.repository.openPull({ 'README.md': '' });
    scene.repository.commit({ 'src/other.php': php('echo 5;') });
    await expectRounds(scene, [5, 2, 3, 1, 1], () => scene.push(pull, CHANGE));
    expect(commented(pull)).toEqual(['src/a.php:4']);
  });

  test('where the configuration has changed since the event, and counts', async () => {
    const scene = await start();
    const pull = scene.repository.openPull(CHANGE);
    const event = pull.event();
    scene.repository.commit({ [CONFIG]: 'extends: psr12\nreview:\n  fail-on: never\n' });
    await expectRounds(scene, [5, 2, 1, 3, 1, 1], () => scene.handle(event));
    expect(checkOf(pull).conclusion).toBe('neutral');
  });

  test('of a job that names no base', async () => {
    const scene = await start();
    const pull = scene.repository.openPull(CHANGE);
    const task = { ...scene.taskFor(pull.event()), baseRef: undefined, baseSha: undefined };
    await expectRounds(scene, [1, 4, 1, 3, 1, 1], () => perform(scene, task));
    expect(commented(pull)).toEqual(['src/a.php:4']);
  });

  test('are what the bench counts', async () => {
    const scene = await start();
    await inRounds(scene.github, [5, 1, 3, 1, 1], () => scene.open(CHANGE));
    expect(countRoundTrips(scene.github.calls.slice(1))).toBe(5);
  });
});

describe('what was read in advance', () => {
  test('goes no further for a closed pull request', async () => {
    const scene = await start();
    const pull = scene.repository.openPull(Object.fromEntries(numbered(150, (n) => `${n}.php`).map((n) => [n, n])));
    const event = pull.event();
    pull.isOpen = false;
    await expectRounds(scene, [5, 1], () => scene.handle(event));
    expect(pull.checkRuns).toEqual([]);
  });

  test('is dropped where the base is no longer that of the event', async () => {
    const scene = await start();
    scene.repository.commit({ [CONFIG]: 'extends: psr12\nrules:\n  keyword-case: off\n' }, 'release');
    const pull = scene.repository.openPull(CHANGE);
    const event = pull.event();
    pull.retarget('release');
    await scene.handle(event);
    expect([checkOf(pull).conclusion, pull.comments]).toEqual(['success', []]);
  });

  test('may fail where it is not needed', async () => {
    const scene = await start();
    const pull = scene.repository.openPull(CHANGE);
    const baseSha = 'a'.repeat(40);
    scene.github.intercept = ({ path }) => path.endsWith(baseSha) && { when: 'before', status: 404 };
    await perform(scene, { ...scene.taskFor(pull.event()), baseSha });
    expect(commented(pull)).toEqual(['src/a.php:4']);
  });

  test('is read again if the list of files is from before the push', async () => {
    const scene = await start();
    const pull = scene.repository.openPull({ 'src/a.php': php('echo 1;') });
    const lists = [pull.files];
    scene.github.intercept = ({ route }) =>
      route.endsWith('/files') && lists.length > 0 && { when: 'before', status: 200, body: lists.pop() };
    await scene.push(pull, CHANGE);
    expect([commented(pull), annotated(pull)]).toEqual([['src/a.php:4'], []]);
  });

  test('costs no call for ignored files, however many or odd', async () => {
    const scene = await start({ [CONFIG]: 'extends: psr12\nignore: [lib/**]\n' });
    const many = Object.fromEntries(numbered(200, (n) => `lib/${n}.php`).map((path) => [path, `\0${path}`]));
    await scene.open({ ...many, 'lib/0.php': 'x'.repeat(600_000) });
    expect(scene.github.calls.filter(({ route }) => /graphql|blobs/.test(route))).toHaveLength(2);
  });

  test('does not hide a run that shows as in progress only afterwards', async () => {
    const scene = await start();
    const pull = scene.repository.openPull(CHANGE);
    const timers = jest.spyOn(globalThis, 'setTimeout');
    const announceAfterMs = 987_654;
    const announce = async () => {
      await eventually(() =>
        expect(scene.github.calls.find(({ route }) => /check-runs$/.test(route)).status).toBe(200),
      );
      timers.mock.calls.find(([, ms]) => ms === announceAfterMs)[0]();
      await eventually(() => expect(pull.checkRuns).toHaveLength(1));
    };
    scene.github.intercept = (_, body) => body?.query?.includes('reviewThreads') && { when: 'before', run: announce };
    await perform(scene, scene.taskFor(pull.event()), { announceAfterMs }).finally(() => timers.mockRestore());
    expect(pull.checkRuns).toMatchObject([{ history: ['in_progress', 'completed'] }]);
  });
});
