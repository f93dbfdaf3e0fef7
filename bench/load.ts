// Sends bursts of deliveries to the real App on loopback, two for each pull request, and checks that each pull request
// ends with one verdict. Runs on the queue on disk, then on Redis with one worker and with two.
// Usage: npm run bench:load -- [--pulls 500] [--burst 100] [--latency MS] [FOLDER]
// The pull requests change PHP files from FOLDER, or else made-up ones.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { AppProcess } from '../test/support/app-process.js';
import type { Pull } from '../test/support/github/pull.js';
import type { Repository } from '../test/support/github/repository.js';
import { StandIn } from '../test/support/github/stand-in.js';
import type { WebhookEvent } from '../test/support/github/webhooks.js';
import { RedisServer } from '../test/support/redis-server.js';
import { twinRepositories } from '../test/support/twin-repositories.js';
import { peakMemoryMb } from './process-usage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pulls: { type: 'string', default: '500' },
    burst: { type: 'string', default: '100' },
    latency: { type: 'string', default: '50' },
  },
});
const [pullCount, burstSize, latencyMs] = [values.pulls, values.burst, values.latency].map(Number);

const PULLS_PER_INSTALLATION = 10;
const FILES_PER_PULL = 3;
const BURST_PAUSE_MS = 1000;
const SLOWEST_ANSWER_MS = 1000;
const MOST_MEMORY_MB = 500;

const sources = positionals.length > 0 ? readSources(positionals[0]) : [madeUpSource()];

/** Those to which a line of PHP can be added. */
function readSources(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.php'))
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .filter((text) => text.startsWith('<?php') && text.endsWith('}\n') && !text.includes('@generated'));
}

function madeUpSource(): string {
  const declare = (n: number) =>
    `\nfunction total${n}(array $items): int\n{\n    return array_sum($items) * ${n};\n}\n`;
  return `<?php\n${Array.from({ length: 60 }, (_, n) => declare(n)).join('')}`;
}

/** The nth pull request's files, taken evenly from all sources, with lines added at their ends. */
function filesOf(nth: number, added: string): Record<string, string> {
  const step = sources.length / (PULLS_PER_INSTALLATION * FILES_PER_PULL);
  const numbers = Array.from({ length: FILES_PER_PULL }, (_, offset) => nth * FILES_PER_PULL + offset);
  return Object.fromEntries(numbers.map((n) => [`src/file${n}.php`, sources[Math.floor(n * step)] + added]));
}

/** Each pull request is opened and then pushed to, and adds a fault to each of its files. */
function openPulls(newRepository: () => Repository, count: number) {
  let repository: Repository;
  return Array.from({ length: count }, (_, index) => {
    const nth = index % PULLS_PER_INSTALLATION;
    if (nth === 0) repository = newRepository();
    const pull = repository.openPull(filesOf(nth, 'ECHO 1;\n'));
    const opened = pull.event();
    pull.push(filesOf(nth, 'ECHO 1;\necho 2;\n'));
    return { pull, events: [opened, pull.event('synchronize')] };
  });
}

/** Resolves to the answers when the queue has run empty. */
async function deliverAll(github: StandIn, app: AppProcess, pulls: ReturnType<typeof openPulls>) {
  const events = pulls.flatMap(({ events }) => events);
  const answers = [];
  for (let first = 0; first < events.length; first += burstSize) {
    if (first > 0) await sleep(BURST_PAUSE_MS);
    const sentAt = performance.now();
    const send = async (event: WebhookEvent) => ({
      status: await github.deliver(event),
      ms: performance.now() - sentAt,
    });
    answers.push(...(await Promise.all(events.slice(first, first + burstSize).map(send))));
  }
  while (!(await app.isIdle())) await sleep(250);
  return answers;
}

function hasOneVerdict({ checkRuns, reviews, comments, repository }: Pull): boolean {
  const places = new Set(comments.map(({ path, line }) => `${path}:${line}`));
  const allEnded = repository.checkRuns.every(({ status }) => status === 'completed');
  return checkRuns.length === 1 && allEnded && reviews.length === 1 && places.size === comments.length;
}

async function cpuSeconds(apps: AppProcess[]): Promise<number> {
  const each = await Promise.all(apps.map((app) => app.metrics('process_cpu_seconds_total')));
  return each.flat().reduce((sum, seconds) => sum + seconds);
}

async function measure(github: StandIn, queueEnv: object, workers: number) {
  const files = Array.from({ length: PULLS_PER_INSTALLATION }, (_, nth) => filesOf(nth, ''));
  const newRepository = twinRepositories(
    github,
    Object.assign({ '.github/linephant.yml': 'extends: psr12' }, ...files),
  );
  // A lone process keeps its default of a thread for each core; workers are compared at one each.
  const threads = workers > 0 ? { LINT_THREADS: '1' } : {};
  const env = { ...github.env, ...queueEnv, ...threads, METRICS_PORT: '0', REDELIVERY_INTERVAL_MS: '0' };
  const apps = await Promise.all([
    AppProcess.start({ env: { ...env, CONCURRENCY: workers > 0 ? '0' : undefined } }),
    ...Array.from({ length: workers }, () => AppProcess.start({ command: 'worker', env })),
  ]);
  github.webhookUrl = apps[0].webhookUrl;
  // Warms up the App, and has git work out all that the stand-in will be asked.
  await deliverAll(github, apps[0], openPulls(newRepository, PULLS_PER_INSTALLATION));
  github.calls.length = 0;

  const pulls = openPulls(newRepository, pullCount);
  const cpuAtStart = await cpuSeconds(apps);
  const start = performance.now();
  const answers = await deliverAll(github, apps[0], pulls);
  return {
    'pulls/min': Math.round(pullCount / ((performance.now() - start) / 60_000)),
    'slowest answer (ms)': Math.round(Math.max(...answers.map(({ ms }) => ms))),
    refused: answers.filter(({ status }) => status !== 200).length,
    'lost or doubled': pulls.filter(({ pull }) => !hasOneVerdict(pull)).length,
    'peak MB': Math.max(...apps.map(peakMemoryMb)),
    'CPU ms/pull': Math.round((((await cpuSeconds(apps)) - cpuAtStart) * 1000) / pullCount),
    'calls/pull': Number((github.calls.length / pullCount).toFixed(1)),
  };
}

const dataDir = mkdtempSync(join(tmpdir(), 'linephant-load-'));
const redis = await new RedisServer({ appendfsync: 'always' }).start();
const setups = [
  { name: 'disk', env: { DATA_DIR: dataDir }, workers: 0 },
  { name: 'Redis, 1 worker', env: { REDIS_URL: redis.freshUrl() }, workers: 1 },
  { name: 'Redis, 2 workers', env: { REDIS_URL: redis.freshUrl() }, workers: 2 },
];
const results: Record<string, Awaited<ReturnType<typeof measure>>> = {};
try {
  for (const { name, env, workers } of setups) {
    console.error(`${name}: ${2 * pullCount} deliveries in bursts of ${burstSize}, ${latencyMs} ms on each API call`);
    const github = await StandIn.start({ latencyMs });
    results[name] = await measure(github, env, workers).finally(() => AppProcess.killAll().then(() => github.stop()));
  }
} finally {
  await redis.stop();
  rmSync(dataDir, { recursive: true, force: true });
}

console.table(results);
const passes = Object.values(results).every(
  (result) =>
    result.refused + result['lost or doubled'] === 0 &&
    result['slowest answer (ms)'] < SLOWEST_ANSWER_MS &&
    result['peak MB'] < MOST_MEMORY_MB,
);
process.exitCode = passes ? 0 : 1;
