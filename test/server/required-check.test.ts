// What takes the queue and the running server to keep a required check from going missing.
import { eventually } from '../support/eventually.js';
import { describeBothQueues } from '../support/queue-places.js';
import { Deployment, idle } from './deployment.js';

const isReview = ({ method, route }) => method === 'POST' && route.endsWith('/reviews');
const isNewRun = ({ method, route }) => method === 'POST' && route.endsWith('/check-runs');
const SECONDARY = { when: 'before', status: 403, message: 'You have exceeded a secondary rate limit' };
const shows = (pull, status) => eventually(() => expect(pull.checkRuns).toMatchObject([{ status }]));

describeBothQueues('the required check', (freshPlace) => {
  let deployment, github;
  const start = async () => void ({ github } = deployment = await Deployment.create(freshPlace()));

  describe('when GitHub fails', () => {
    let app;
    beforeAll(async () => {
      await start();
      app = await deployment.serve({ REDELIVERY_INTERVAL_MS: '0', ANNOUNCE_AFTER_MS: '600000' });
    });
    afterEach(() => void (github.intercept = undefined));
    afterAll(() => deployment.end());

    async function review(intercept, pull = deployment.openPull()) {
      github.intercept = intercept;
      await github.deliver(pull.event());
      await idle(app);
      return pull;
    }

    const times = (count, matches, fault) => (call) => matches(call) && count-- > 0 && fault();

    test('has the true verdict and every finding, if the review is never taken', async () => {
      const pull = await review((call) => isReview(call) && { when: 'before', status: 422, message: 'internal error' });
      const summary = expect.stringContaining('could not be posted');
      expect(pull.checkRuns).toMatchObject([{ title: '1 error and 2 warnings', summary, annotations: { length: 3 } }]);
    });

    test('stays one run, if the review is taken in the end', async () => {
      const pull = await review(times(3, isReview, () => ({ when: 'before', status: 502 })));
      const summary = expect.not.stringContaining('could not be posted');
      expect([pull.reviews.length, pull.checkRuns]).toMatchObject([1, [{ conclusion: 'failure', summary }]]);
    });

    test.each([
      ['the review', isReview],
      ['the check run', isNewRun],
    ])('allows for %s being written after its call failed', async (_, matches) => {
      const pull = await review(times(1, matches, () => ({ when: 'before', status: 504, finishAfterMs: 90 })));
      expect([pull.reviews.length, pull.checkRuns.length]).toEqual([1, 1]);
    });

    test('does not stay in progress, if that status is written after its call failed', async () => {
      const eager = await Deployment.create(freshPlace());
      const other = await eager.serve({ ANNOUNCE_AFTER_MS: '0' });
      const pull = eager.openPull();
      eager.github.intercept = times(1, isNewRun, () => ({ when: 'before', status: 504, finishAfterMs: 90 }));
      await eager.github.deliver(pull.event());
      await idle(other);
      await Promise.all([other.kill(), eager.github.stop()]);
      expect(pull.checkRuns).toMatchObject([{ history: ['in_progress', 'completed'] }]);
    });

    test('offers Fix all as soon as the permission is granted', async () => {
      const pull = await review(undefined);
      github.contents = 'write';
      await github.deliver(github.installationEvent('new_permissions_accepted', pull.repository.installation));
      await review(undefined, pull.push({ 'c.txt': '' }));
      expect(pull.repository.checkRuns.map(({ actions }) => actions.length)).toEqual([0, 1]);
    });

    // Two cases in one test, since both mostly wait.
    test('comes for each push while comments are rate limited, and the waits end', async () => {
      const [paused, endless] = [deployment.openPull(), deployment.openPull()];
      const tries = ({ repository }) =>
        github.calls.filter((call) => isReview(call) && call.path.includes(`${repository.fullName}/`)).length;
      const limit = (seconds) => ({ ...SECONDARY, headers: { 'retry-after': String(seconds) } });
      github.intercept = (call) =>
        isReview(call) &&
        (call.path.includes(`${endless.repository.fullName}/`) ? limit(1) : tries(paused) === 1 && limit(12));
      await Promise.all([github.deliver(paused.event()), github.deliver(endless.event())]);
      await paused.verdict();
      await github.deliver(paused.push({ 'c.txt': '' }).event('synchronize'));
      await paused.verdict();
      expect([tries(paused), paused.comments]).toEqual([1, []]);

      await idle(app);
      expect([paused.comments.length, paused.checkRuns]).toMatchObject([2, [{ conclusion: 'failure' }]]);
      expect([tries(endless), endless.checkRuns]).toMatchObject([9, [{ annotations: { length: 3 } }]]);
    });
  });

  describe('when every worker is busy', () => {
    const env = { CONCURRENCY: '1', ANNOUNCE_AFTER_MS: '200', LEASE_MS: '2000', REDELIVERY_INTERVAL_MS: '0' };
    beforeEach(start);
    afterEach(() => deployment.end());

    /** Resolves to a pull request whose review takes the only place until `until` resolves. */
    async function occupy(until) {
      const pull = deployment.openPull();
      github.intercept = ({ path }) =>
        path.endsWith(`${pull.repository.fullName}/pulls/1/files`) && { when: 'before', run: () => until };
      await github.deliver(pull.event());
      await shows(pull, 'in_progress');
      return pull;
    }

    test('shows as in progress or queued, and is completed after kill -9', async () => {
      const first = await deployment.serve(env);
      const running = await occupy(first.exited);
      const [waiting, replaced, asked] = [deployment.openPull(), deployment.openPull(), deployment.openPull()];
      await github.deliver(waiting.event());
      await github.deliver(replaced.event());
      await github.deliver(asked.repository.commentEvent(1, '/linephant check'));
      for (const pull of [waiting, replaced, asked]) await shows(pull, 'queued');
      await github.deliver(replaced.push({ 'c.txt': '' }).event('synchronize'));
      await shows(replaced, 'queued');
      await first.kill();

      await idle(await deployment.serve(env));
      const conclusions = [running, waiting, asked, replaced].map(({ repository }) =>
        repository.checkRuns.map(({ conclusion }) => conclusion),
      );
      expect(conclusions).toEqual([['failure'], ['failure'], ['failure'], ['cancelled', 'failure']]);
    });

    test('comes for pull requests from before the installation, newest first and after live work', async () => {
      const app = await deployment.serve(env);
      let release;
      await occupy(new Promise((resolve) => (release = resolve)));
      const older = deployment.openPull();
      const newer = older.repository.openPull({ 'c.php': '<?php\n\nECHO 1;\n' });
      await github.deliver(github.installationEvent('created', older.repository.installation, [older.repository]));
      const live = deployment.openPull();
      await github.deliver(live.event());
      await shows(live, 'queued');
      const from = github.calls.length;
      release();
      await idle(app);

      const pulls = [live, newer, older];
      const started = github.calls.slice(from).filter(({ route }) => route.endsWith('/files'));
      expect(started.map(({ path }) => path.split('/repos/')[1])).toEqual(
        pulls.map(({ repository, number }) => `${repository.fullName}/pulls/${number}/files`),
      );
      expect(pulls.map(({ comments, checkRuns }) => [comments.length, checkRuns[0].annotations.length])).toEqual([
        [2, 1],
        [0, 1],
        [0, 3],
      ]);
    });
  });
});
