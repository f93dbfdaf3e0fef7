// Set EARLIER_BUILD to the dist/linephant.js of an earlier release to have that build fill the queue.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { eventually } from '../support/eventually.js';
import { describeBothQueues } from '../support/queue-places.js';
import { Deployment, idle } from './deployment.js';

const ENV = { CONCURRENCY: '1', LEASE_MS: '1000', REDELIVERY_INTERVAL_MS: '0' };

/** Stores a review as version 0.1 did. */
async function storeAsReleased({ dataDir, redisUrl }, { head, repository: { fullName, installation } }) {
  const [owner, repo] = fullName.split('/');
  const origin = { version: 1, delivery: 'd-1', happenedAt: 5, installation, owner, repo };
  const body = JSON.stringify({ ...origin, kind: 'pull-request', number: 1, head, receivedAt: 6 });
  const lane = `${fullName}#1`;
  if (redisUrl) {
    const redis = new Redis(redisUrl);
    const name = JSON.stringify([lane, 'review', head]);
    const state = { turn: 1, held: false, starts: 0, failures: 0, crashes: 0 };
    await redis.mset('linephant:layout', 1, 'linephant:total', 1);
    await redis.zadd('linephant:fresh', 1, name);
    await redis.rpush(
      `linephant:lane:${lane}`,
      JSON.stringify({ name, kind: 'review', happenedAt: 5, body, ...state }),
    );
    return redis.disconnect();
  }
  mkdirSync(dataDir, { recursive: true });
  const db = new Database(join(dataDir, 'queue.db'));
  const counters = ['not_before', 'held', 'starts', 'failures', 'crashes'].map((name) => `${name} INTEGER DEFAULT 0`);
  db.exec(`
    CREATE TABLE jobs (id INTEGER PRIMARY KEY AUTOINCREMENT, lane TEXT, kind TEXT, happened_at INTEGER, head TEXT,
      installation INTEGER, body TEXT, turn INTEGER, ${counters.join()});
    INSERT INTO jobs VALUES (1, '${lane}', 'review', 5, '${head}', ${installation}, '${body}', 1, 0, 0, 0, 0, 0);
    PRAGMA user_version = 1;`);
  db.close();
}

describeBothQueues('after an upgrade', (freshPlace) => {
  let deployment, github;
  beforeEach(async () => void ({ github } = deployment = await Deployment.create(freshPlace())));
  afterEach(() => deployment.end());

  async function expectReviewed(pulls) {
    const app = await deployment.serve(ENV);
    pulls.push(deployment.openPull());
    await github.deliver(pulls.at(-1).event());
    await idle(app);
    for (const { comments, checkRuns } of pulls) {
      expect([comments.length, checkRuns]).toMatchObject([2, [{ conclusion: 'failure', annotations: [{}] }]]);
    }
  }

  test('a job that version 0.1 stored is run', async () => {
    const pull = deployment.openPull();
    await storeAsReleased(deployment.place, pull);
    await expectReviewed([pull]);
  });

  if (process.env.EARLIER_BUILD)
    test('the jobs of an earlier build that was killed are run', async () => {
      const earlier = await deployment.serve(ENV, process.env.EARLIER_BUILD);
      const pulls = [deployment.openPull(), deployment.openPull(), deployment.openPull()];
      github.intercept = ({ route }) => route.endsWith('/reviews') && { when: 'after', hang: true };
      await github.deliver(pulls[0].event());
      await github.deliver(pulls[1].event());
      await github.deliver(pulls[2].repository.rerunAllEvent(pulls[2].head));
      await eventually(() => expect(pulls[0].reviews).toHaveLength(1));
      await earlier.kill();
      github.intercept = undefined;
      await expectReviewed(pulls);
    });
});
