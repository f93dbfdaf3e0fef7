import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AppProcess } from '../support/app-process.js';
import { eventually } from '../support/eventually.js';
import { describeWith } from '../support/programs.js';
import { RedisServer } from '../support/redis-server.js';
import { Deployment, idle } from './deployment.js';

const isReview = ({ method, route }) => method === 'POST' && route.endsWith('/reviews');
const statusOf = async (url, options?) => (await fetch(url, options)).status;

let dataDir, deployment, github;

async function deploy(redisUrl?) {
  dataDir = mkdtempSync(join(tmpdir(), 'linephant-serve-'));
  ({ github } = deployment = await Deployment.create({ dataDir, redisUrl }));
}

async function tearDown() {
  await deployment.end();
  rmSync(dataDir, { recursive: true, force: true });
}

describe('a running server', () => {
  let app;
  beforeAll(async () => {
    await deploy();
    app = await deployment.serve({ LOG_LEVEL: 'trace', REDELIVERY_INTERVAL_MS: '0' });
  });
  afterEach(() => void (github.intercept = undefined));
  afterAll(tearDown);

  test('reviews a pull request once, however often it is delivered, and counts it', async () => {
    const pull = deployment.openPull();
    const event = pull.event();
    for (let i = 0; i < 2; i++) {
      expect(await github.deliver(event)).toBe(200);
      await idle(app);
    }
    expect([pull.reviews.length, pull.checkRuns.length]).toEqual([1, 1]);
    expect(app.logs).toContainEqual(
      expect.objectContaining({
        msg: 'Done',
        delivery: event.id,
        repository: pull.repository.fullName,
        pullRequest: 1,
      }),
    );
    const counts = await app.metrics(
      'linephant_deliveries_total{result="queued"}',
      'linephant_time_to_verdict_seconds_count',
      'linephant_api_calls_total{method="POST",route="/repos/{owner}/{repo}/pulls/{pull_number}/reviews",status="200"}',
    );
    expect(counts).toEqual([2, 2, 1]);
  });

  test('shows its health in public, and its metrics only on their own port', async () => {
    const urls = [
      `${app.url}/healthz`,
      `${app.url}/metrics`,
      `${app.url}/probot`,
      `${app.metricsUrl}/api/github/webhooks`,
    ];
    expect(await Promise.all(urls.map((url) => statusOf(url)))).toEqual([200, 404, 404, 404]);
  });

  test('turns away what GitHub did not send', async () => {
    const { id, name, payload } = deployment.openPull().event();
    const unsigned = { 'content-type': 'application/json', 'x-github-delivery': id, 'x-github-event': name };
    const headers = { ...unsigned, 'x-hub-signature-256': `sha256=${'0'.repeat(64)}` };
    const post = (headers, body) => statusOf(app.webhookUrl, { method: 'POST', headers, body });
    expect(await post(unsigned, JSON.stringify(payload))).toBe(400);
    expect(await post(headers, JSON.stringify({ ...payload, note: 'confidential' }))).toBe(400);
    expect(await post(headers, '')).toBe(400);
    expect(await post(headers, ' '.repeat(26 * 1024 * 1024))).toBe(413);
    expect(app.logs.filter(({ msg, delivery }) => msg === 'Queued' && delivery === id)).toEqual([]);
  });

  test('acknowledges an event that asks for nothing', async () => {
    expect(await github.deliver(deployment.openPull().event('labeled'))).toBe(200);
    expect(await app.metrics('linephant_deliveries_total{result="ignored"}')).toEqual([1]);
  });

  test('obeys retry-after', async () => {
    const pull = deployment.openPull();
    const times = [];
    const limit = { when: 'before', status: 429, headers: { 'retry-after': '2' } };
    github.intercept = (call) => isReview(call) && times.push(Date.now()) === 1 && limit;
    await github.deliver(pull.event());
    await idle(app);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(2000);
    expect(pull.reviews).toHaveLength(1);
  });

  test('after the last retry fails the check with the reason, and Re-run helps', async () => {
    const pull = deployment.openPull();
    github.intercept = ({ method, route }) =>
      method === 'GET' && route.endsWith('/files') && { when: 'before', status: 404 };
    await github.deliver(pull.event());
    const failed = await pull.verdict();
    expect(failed.conclusion).toBe('failure');
    expect(JSON.stringify(failed.toRest().output)).toMatch(/404.*Re-run/);

    github.intercept = undefined;
    await github.deliver(pull.repository.rerunAllEvent(pull.head));
    await pull.verdict(2);
    await idle(app);
    expect(pull.comments).toHaveLength(2);
  });

  test('has logged no code and no secret in all this', async () => {
    await app.stop();
    const logs = JSON.stringify(app.logs) + app.stderr;
    expect(logs).not.toMatch(/confidential|ghs_|PRIVATE KEY|sha256=|bearer/i);
    expect(logs).not.toContain(github.webhookSecret);
  });
});

describe('starting and stopping', () => {
  beforeEach(() => deploy());
  afterEach(tearDown);

  test.each([
    ['serve', { WEBHOOK_SECRET: '' }, /WEBHOOK_SECRET is not set/],
    ['serve', { CONCURRENCY: '0' }, /need REDIS_URL/],
    ['worker', {}, /REDIS_URL is not set/],
  ])('%s refuses to start with %j', async (command, env, message) => {
    const app = new AppProcess({ command, env: deployment.env(env) });
    expect(await app.exited).toBe(2);
    expect(app.stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  });

  test('reads .env, and says when the port is taken', async () => {
    writeFileSync(join(dataDir, '.env'), `PORT=${new URL(github.apiUrl).port}\n`);
    const app = new AppProcess({ cwd: dataDir, env: deployment.env({ PORT: undefined }) });
    expect(await app.exited).toBe(2);
    expect(app.stderr).toMatch(/PORT\): the port is in use\n$/);
  });

  test('fetches the deliveries that it missed, at the start and at intervals', async () => {
    const [early, late] = [deployment.openPull(), deployment.openPull()];
    expect(await github.deliver(early.event())).toBe(0);
    const app = await deployment.serve({ REDELIVERY_INTERVAL_MS: '200' });
    await early.verdict();

    github.webhookUrl = `${app.url}/wrong`;
    expect(await github.deliver(late.event())).toBe(404);
    github.webhookUrl = app.webhookUrl;
    await late.verdict();
  });

  test('on SIGTERM takes no more deliveries, and finishes the review under way', async () => {
    const app = await deployment.serve();
    const pull = deployment.openPull();
    const stopDuringCall = async () => {
      void app.stop();
      await eventually(async () => expect(await github.deliver(pull.event('labeled'))).toBe(0));
    };
    github.intercept = (call) => isReview(call) && { when: 'before', run: stopDuringCall };
    await github.deliver(pull.event());
    expect(await app.exited).toBe(0);
    expect(pull.checkRuns).toMatchObject([{ status: 'completed' }]);
  });

  test('on SIGTERM leaves a review that hangs to the next process', async () => {
    const app = await deployment.serve({ SHUTDOWN_GRACE_MS: '0', LEASE_MS: '600000' });
    const pull = deployment.openPull();
    github.intercept = (call) => isReview(call) && { when: 'after', run: () => app.stop(), hang: true };
    await github.deliver(pull.event());
    expect(await app.exited).toBe(0);

    await idle(await deployment.serve());
    await pull.verdict();
    expect(pull.reviews).toHaveLength(1);
  });
});

describeWith('redis-server')('with Redis', () => {
  let redis;
  beforeAll(async () => {
    redis = await new RedisServer().start();
    await deploy(redis.freshUrl());
  });
  afterAll(() => tearDown().then(() => redis.stop()));

  test('a worker does the work, and a delivery refused while Redis is away is not lost', async () => {
    const [app, worker] = await Promise.all([
      deployment.serve({ CONCURRENCY: '0', REDELIVERY_INTERVAL_MS: '200' }),
      AppProcess.start({ command: 'worker', env: deployment.env({ WEBHOOK_SECRET: '' }) }),
    ]);
    const pull = deployment.openPull();
    await redis.kill();
    expect(await github.deliver(pull.event())).toBe(503);
    expect([await statusOf(`${app.url}/healthz`), await statusOf(`${worker.metricsUrl}/healthz`)]).toEqual([503, 503]);
    expect(await app.metrics('linephant_deliveries_total{result="refused"}')).toEqual([1]);

    await redis.start();
    await pull.verdict();
    await idle(app);
    expect(await worker.metrics('linephant_jobs_total{result="done"}')).not.toEqual([NaN]);
    expect(pull.reviews).toHaveLength(1);

    await redis.kill();
    expect(await Promise.all([app.stop(), worker.stop()])).toEqual([0, 0]);
  });
});
