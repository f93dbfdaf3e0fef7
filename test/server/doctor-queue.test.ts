import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { pino } from 'pino';
import { openQueue } from '../../src/jobs/open-queue.js';
import { readQueueState } from '../../src/jobs/queue-state.js';
import { checkQueue } from '../../src/server/doctor/queue.js';
import { eventually } from '../support/eventually.js';
import { describeWith } from '../support/programs.js';
import { Project } from '../support/project.js';
import { describeBothQueues } from '../support/queue-places.js';
import { RedisServer } from '../support/redis-server.js';
import { Deployment } from './deployment.js';

const job = (lane) => ({ lane, kind: 'review', happenedAt: 1, head: 'a', installation: 1, body: lane });
const linesFor = async (place) => (await checkQueue(place)).map(({ level, text }) => `${level}: ${text}`).join('\n');

async function contentOf({ dataDir, redisUrl }) {
  // A reader takes its locks in the shared memory file.
  const files = readdirSync(dataDir).filter((name) => !name.endsWith('-shm'));
  if (!redisUrl) return files.map((name) => [name, readFileSync(join(dataDir, name), 'base64')]);
  const redis = new Redis(redisUrl);
  const keys = (await redis.keys('*')).sort();
  return Promise.all(keys.map(async (key) => [key, await redis.dumpBuffer(key)])).finally(() => redis.disconnect());
}

describeBothQueues('doctor', (freshPlace) => {
  let place, queue, deployment;
  const open = async () => (queue = await openQueue(place, { leaseMs: 20_000, log: pino({ level: 'silent' }) }));
  beforeEach(() => void ([place, queue, deployment] = [freshPlace()]));
  afterEach(() => Promise.all([queue?.close(0), deployment?.end()]));

  test('does not create the queue', async () => {
    expect(await linesFor(place)).toMatch(/^note: There is no queue/);
    expect(await contentOf(place)).toEqual([]);
  });

  test('tells of jobs that nobody takes, and leaves them as they are', async () => {
    await (await open()).add(job('a'));
    const before = await contentOf(place);
    expect(await linesFor(place)).toMatch(/^problem: .*1 job, and no process takes any\. Start `linephant/);
    expect(await contentOf(place)).toEqual(before);
  });

  test('counts running, next and delayed jobs', async () => {
    await open();
    queue.work(async ({ body }) => (body === 'a' ? { afterMs: 60_000, failed: true } : new Promise(() => {})), 1);
    for (const lane of 'abc') await queue.add(job(lane));
    await eventually(async () => expect(await readQueueState(place)).toMatchObject({ running: 1, ready: 1 }));
    await eventually(async () =>
      expect(await linesFor(place)).toMatch(/^ok: .*3 jobs: 1 running, 1 next, and 1 waiting.*$/),
    );
  });

  test("does not take a dead process's job for a running one, nor keep the next process from it", async () => {
    deployment = await Deployment.create(place);
    const { github } = deployment;
    github.intercept = () => ({ when: 'before', hang: true });
    const env = { LEASE_MS: '500', REDELIVERY_INTERVAL_MS: '0' };
    const app = await deployment.serve(env);
    const pull = deployment.openPull();
    await github.deliver(pull.event('opened'));
    await eventually(async () => expect(await readQueueState(place)).toMatchObject({ running: 1 }));
    await app.kill();
    await eventually(async () => expect(await readQueueState(place)).toMatchObject({ running: 0, ready: 1 }));

    github.intercept = undefined;
    await deployment.serve({ REDELIVERY_INTERVAL_MS: '0', LEASE_MS: '1000' });
    await eventually(async () => expect(await readQueueState(place)).toMatchObject({ total: 0 }));
    expect(pull.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure']);
  });
});

test('a DATA_DIR that cannot hold the queue is named', async () => {
  const { root } = new Project({ file: '' });
  expect(await linesFor({ dataDir: join(root, 'file/data') })).toMatch(
    /^problem: .*file is not a folder\. Check DATA_DIR/,
  );
  writeFileSync(join(root, 'queue.db'), 'Some other text.'.repeat(100));
  expect(await linesFor({ dataDir: root })).toMatch(/^problem: .*not a database/);
});

describeWith('redis-server')('Redis', () => {
  test('that can lose jobs, or wants another password, is named', async () => {
    const settings = { appendonly: 'no', maxmemory: '50mb', 'maxmemory-policy': 'allkeys-lru', requirepass: 'right' };
    const server = await new RedisServer(settings).start();
    const withPassword = (password) =>
      linesFor({ dataDir: '', redisUrl: `redis://:${password}@127.0.0.1:${server.port}` });
    try {
      expect(await withPassword('right')).toMatch(/^problem: .*noeviction.*\nnote: .*appendonly yes/m);
      expect(await withPassword('hunter2')).toMatch(/^problem: (?!.*hunter2).*WRONGPASS.*$/);
    } finally {
      await server.stop();
    }
  });
});
