import { setTimeout as sleep } from 'node:timers/promises';
import type { QueuePlace } from '../../jobs/open-queue.js';
import { readQueueState, type QueueState } from '../../jobs/queue-state.js';
import { plural } from '../../text/quote.js';
import { note, ok, problem, type Result } from './result.js';

/** A worker with room takes a job well within this time. */
const SECOND_LOOK_MS = 1500;
const BACKLOG = 100;
const LEAST_FREE_MB = 50;

const isUnattended = ({ ready, running }: QueueState): boolean => ready > 0 && running === 0;

export async function checkQueue(place: QueuePlace): Promise<Result[]> {
  // The URL may hold a password.
  const where = place.redisUrl ? `at REDIS_URL (${new URL(place.redisUrl).host})` : `in DATA_DIR (${place.dataDir})`;
  try {
    const state = await readQueueState(place);
    const later = isUnattended(state) ? await sleep(SECOND_LOOK_MS).then(() => readQueueState(place)) : state;
    const isStuck = isUnattended(later) && later.total >= state.total;
    return [checkJobs(later, isStuck, where), ...checkStore(later)];
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const remedy = place.redisUrl
      ? 'Check that Redis runs there, and the password and database in REDIS_URL.'
      : 'Check DATA_DIR, and run this as the user that runs the server.';
    return [problem(`Cannot use the queue ${where}: ${String(message || code).replace(/\.$/, '')}. ${remedy}`)];
  }
}

function checkJobs({ exists, total, running, ready, redis }: QueueState, isStuck: boolean, where: string): Result {
  if (!exists) return note(`There is no queue ${where} yet. \`linephant serve\` makes it when it starts.`);
  const holds = `The queue ${where} holds ${plural(total, 'job')}`;
  if (isStuck) {
    const start = redis ? '`linephant worker`, or `linephant serve` with CONCURRENCY above 0' : '`linephant serve`';
    return problem(`${holds}, and no process takes any. Start ${start}.`);
  }
  const delayed = Math.max(total - running - ready, 0);
  const counts =
    total === 0 ? '.' : `: ${running} running, ${ready} next, and ${delayed} waiting for a retry or for another job.`;
  if (ready < BACKLOG) return ok(holds + counts);
  return note(`${holds}${counts} If that does not shrink, ${redis ? 'add workers' : 'raise CONCURRENCY'}.`);
}

function checkStore({ freeBytes = Infinity, redis }: QueueState): Result[] {
  const freeMb = Math.floor(freeBytes / 2 ** 20);
  if (freeMb < LEAST_FREE_MB)
    return [problem(`The disk has ${freeMb} MB left, and a full one refuses deliveries. Free some space.`)];
  if (!redis) return [];
  const evicts = redis.maxmemory !== '0' && (redis.maxmemory_policy ?? 'noeviction') !== 'noeviction';
  return [
    redis.cluster_enabled === '1' && problem('Redis Cluster is not supported. Use a single Redis.'),
    redis.role === 'slave' && problem('This Redis is a replica. Point REDIS_URL at its primary.'),
    evicts && problem('Redis drops jobs when its memory is full. Set `maxmemory-policy noeviction`.'),
    redis.aof_enabled === '0' &&
      note('A crash of Redis would lose deliveries. Set `appendonly yes` and `appendfsync always`.'),
  ].filter((result) => result !== false);
}
