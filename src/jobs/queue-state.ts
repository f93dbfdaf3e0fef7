import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { QueuePlace } from './open-queue.js';
import { assertLayoutIsKnown } from './queue.js';

export interface QueueState {
  /** False until a server has used the place. */
  readonly exists: boolean;
  readonly total: number;
  /** Jobs whose process still holds its lease. */
  readonly running: number;
  /** Jobs that could start now. The rest wait for a retry, or behind a job of their lane. */
  readonly ready: number;
  readonly freeBytes?: number;
  /** The fields of Redis's INFO. */
  readonly redis?: Readonly<Record<string, string>>;
}

const UNUSED: QueueState = { exists: false, total: 0, running: 0, ready: 0 };
const TIMEOUT_MS = 3000;

const COUNTS = `
  SELECT count(*) AS total,
    count(*) FILTER (WHERE held AND not_before > :now) AS running,
    count(*) FILTER (
      WHERE not_before <= :now AND NOT EXISTS (SELECT 1 FROM jobs WHERE lane = job.lane AND id < job.id)
    ) AS ready
  FROM jobs AS job`;

/** Only reads. Opening the queue would create it or migrate it, under a server that may be running. */
export function readQueueState({ dataDir, redisUrl }: QueuePlace): Promise<QueueState> {
  return redisUrl ? stateOnRedis(redisUrl) : stateOnDisk(dataDir);
}

async function stateOnDisk(dataDir: string): Promise<QueueState> {
  let folder = dataDir;
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  accessSync(folder, constants.W_OK | constants.X_OK);
  const { bavail, bsize } = statfsSync(folder);
  const freeBytes = bavail * bsize;

  const [{ QUEUE_FILE }, { default: Database }] = await Promise.all([import('./disk-store.js'), import('libsql')]);
  const path = join(dataDir, QUEUE_FILE);
  if (!existsSync(path)) return { ...UNUSED, freeBytes };
  accessSync(path, constants.R_OK | constants.W_OK);
  const db = new Database(`${pathToFileURL(path).href}?mode=ro`, { timeout: TIMEOUT_MS });
  try {
    const [{ user_version: version }] = db.prepare('PRAGMA user_version').all() as { user_version: number }[];
    assertLayoutIsKnown(version);
    if (version === 0) return { ...UNUSED, freeBytes };
    const [counts] = db.prepare(COUNTS).all({ now: Date.now() }) as Pick<QueueState, 'total' | 'running' | 'ready'>[];
    return { exists: true, ...counts, freeBytes };
  } finally {
    db.close();
  }
}

async function stateOnRedis(url: string): Promise<QueueState> {
  const [{ Redis }, { RedisLanes }, { connectOnce, LAYOUT, VISITS }] = await Promise.all([
    import('ioredis'),
    import('./redis-lanes.js'),
    import('./redis-queue.js'),
  ]);
  const limits = { connectTimeout: TIMEOUT_MS, commandTimeout: TIMEOUT_MS };
  const redis = new Redis(url, { ...limits, lazyConnect: true, retryStrategy: () => null });
  try {
    await connectOnce(redis);
    const info = Object.fromEntries(Array.from((await redis.info()).matchAll(/^(\w+):(.*)/gm), (m) => [m[1], m[2]]));
    const layout = info.cluster_enabled === '1' ? null : await redis.get(LAYOUT);
    if (layout === null) return { ...UNUSED, redis: info };
    assertLayoutIsKnown(Number(layout));

    // BullMQ's own counts take a dead process's visit for an active one, and its Queue writes as it opens.
    const [total, active, ...waiting] = await Promise.all([
      new RedisLanes(redis).total(),
      redis.lrange(`${VISITS}:active`, 0, -1),
      redis.llen(`${VISITS}:wait`),
      redis.zcard(`${VISITS}:prioritized`),
      // The score is the time, shifted by 12 bits.
      redis.zcount(`${VISITS}:delayed`, 0, Date.now() * 2 ** 12),
    ]);
    const running = active.length && (await redis.exists(active.map((id) => `${VISITS}:${id}:lock`)));
    const ready = waiting.reduce((sum, count) => sum + count, active.length - running);
    return { exists: true, total, running: Math.min(running, total), ready: Math.min(ready, total), redis: info };
  } finally {
    redis.disconnect();
  }
}
