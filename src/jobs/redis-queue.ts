import { DelayedError, PRIORITY_LIMIT, Queue as BullQueue, Worker, type Job as BullJob } from 'bullmq';
import { Redis } from 'ioredis';
import { Announcer } from './announcer.js';
import { Attempts } from './attempts.js';
import {
  assertLayoutIsKnown,
  LAST_TURN,
  LAYOUT_VERSION,
  type QueueDepth,
  type Handler,
  type Job,
  type Queue,
  type QueueOptions,
} from './queue.js';
import { claimOverdue } from './redis-announcements.js';
import { KEY_PREFIX } from './redis-keys.js';
import { HELD, RedisLanes } from './redis-lanes.js';
import { waitAtMost } from './wait-at-most.js';

const QUEUE_NAME = 'visits';
export const VISITS = `${KEY_PREFIX}:${QUEUE_NAME}`;
export const LAYOUT = `${KEY_PREFIX}:layout`;
const NOTES = `${KEY_PREFIX}:notes`;

/** Two commands store a job, and both must fail well within the ten seconds that GitHub waits. */
const COMMAND_TIMEOUT_MS = 3000;
const RECONNECT_MS = 1000;
const CLOSE_TIMEOUT_MS = 2000;
const HELD_POLL_MS = 200;

/**
 * A BullMQ job is a visit to a lane, which runs the lane's first job. BullMQ lets one visit per lane be active and
 * keeps one more for afterwards; it also supplies the lock, the delay of a retry, and recovery from a dead process.
 */
type Visit = BullJob<{ lane: string }>;

export class RedisQueue implements Queue {
  readonly #redis: Redis;
  readonly #lanes: RedisLanes;
  readonly #visits: BullQueue<{ lane: string }>;
  readonly #attempts: Attempts;
  readonly #announcer: Announcer;
  readonly #options: QueueOptions;
  #working?: { worker: Worker; connection: Redis; sweep: NodeJS.Timeout };

  static async connect(url: string, options: QueueOptions): Promise<RedisQueue> {
    // With no offline queue a command fails at once while Redis is away, and the delivery is refused.
    const redis = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: COMMAND_TIMEOUT_MS,
      retryStrategy: () => RECONNECT_MS,
    });
    try {
      await connectOnce(redis);
      await redis.setnx(LAYOUT, LAYOUT_VERSION);
      assertLayoutIsKnown(Number(await redis.get(LAYOUT)));
      await warnUnlessDurable(redis, options);
      const queue = new RedisQueue(redis, options);
      await queue.#visits.waitUntilReady();
      return queue;
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  private constructor(redis: Redis, options: QueueOptions) {
    this.#redis = redis;
    this.#options = options;
    this.#lanes = new RedisLanes(redis);
    this.#attempts = new Attempts(options);
    this.#announcer = new Announcer(() => claimOverdue(redis, options.leaseMs), options);
    this.#visits = new BullQueue(QUEUE_NAME, { connection: redis, prefix: KEY_PREFIX });
    this.#visits.on('error', this.#warn);
  }

  async add(job: Job): Promise<void> {
    await this.#planVisit(job.lane, await this.#lanes.add(job));
  }

  work(handler: Handler, concurrency: number): void {
    const { leaseMs } = this.#options;
    const connection = this.#redis.duplicate({
      lazyConnect: false,
      enableOfflineQueue: true,
      maxRetriesPerRequest: null,
      commandTimeout: undefined,
    });
    const worker = new Worker(QUEUE_NAME, (visit: Visit, token) => this.#visit(visit, token!, handler), {
      connection,
      prefix: KEY_PREFIX,
      concurrency,
      lockDuration: leaseMs,
      skipLockRenewal: true,
      stalledInterval: Math.ceil(leaseMs / 4),
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      runRetryDelay: RECONNECT_MS,
    });
    worker.on('error', this.#warn);
    const sweep = setInterval(() => this.#visitFirstInLine().catch(this.#warn), leaseMs);
    this.#working = { worker, connection, sweep };
  }

  announce(handler: Handler): void {
    this.#announcer.start(handler);
  }

  async depth(): Promise<QueueDepth> {
    const [total, active] = await Promise.all([this.#lanes.total(), this.#visits.getActiveCount()]);
    const running = Math.min(total, active);
    return { waiting: total - running, running };
  }

  async readNote(name: string): Promise<string | undefined> {
    return (await this.#redis.hget(NOTES, name)) ?? undefined;
  }

  async writeNote(name: string, value: string): Promise<void> {
    await this.#redis.hset(NOTES, name, value);
  }

  async close(graceMs: number): Promise<void> {
    const working = this.#working;
    this.#working = undefined;
    const announced = this.#announcer.stop(graceMs);
    if (working) {
      clearInterval(working.sweep);
      const closed = working.worker.close().catch(this.#warn);
      await this.#attempts.drain(graceMs);
      // BullMQ would wait for ever on a Redis that is gone.
      await waitAtMost(CLOSE_TIMEOUT_MS, closed);
      working.connection.disconnect();
    }
    await announced;
    await this.#visits.close();
    this.#redis.disconnect();
  }

  async #visit(visit: Visit, token: string, handler: Handler): Promise<void> {
    const { lane } = visit.data;
    const claim = await this.#lanes.claim(lane);
    if (!claim) return;
    const renew = async (): Promise<boolean> => (await visit.extendLock(token, this.#options.leaseMs)) === 1;
    const retry = claim === HELD ? { afterMs: HELD_POLL_MS } : await this.#attempts.run({ ...claim, renew }, handler);
    if (!retry) return this.#visitUnlessEmpty(lane);
    await visit.moveToDelayed(Date.now() + retry.afterMs, token);
    throw new DelayedError();
  }

  /** Storing a job and planning its visit are two steps, and a process can die between them. */
  async #visitFirstInLine(): Promise<void> {
    const lane = await this.#lanes.firstInLine();
    if (lane) await this.#visitUnlessEmpty(lane);
  }

  async #visitUnlessEmpty(lane: string): Promise<void> {
    const turn = await this.#lanes.turnOf(lane);
    if (turn !== undefined) await this.#planVisit(lane, turn);
  }

  async #planVisit(lane: string, turn: number): Promise<void> {
    await this.#visits.add(
      'visit',
      { lane },
      {
        priority: turn === LAST_TURN ? PRIORITY_LIMIT : Math.min(turn, PRIORITY_LIMIT - 1),
        deduplication: { id: lane, keepLastIfActive: true },
        // A visit throws only when Redis fails it, and must then be repeated for as long as that takes.
        attempts: 2 ** 31,
        backoff: { type: 'fixed', delay: RECONNECT_MS },
        stackTraceLimit: 0,
        removeOnComplete: true,
      },
    );
  }

  readonly #warn = (err: unknown): void => this.#options.log.warn({ err }, 'Redis failed');
}

async function warnUnlessDurable(redis: Redis, { log }: QueueOptions): Promise<void> {
  if ((await redis.info('persistence')).includes('aof_enabled:0')) {
    log.warn('Redis runs without appendonly, so a crash of Redis loses deliveries that were acknowledged');
  }
}

/** ioredis rejects with a bare "Connection is closed" and tells the cause in an event. */
export function connectOnce(redis: Redis): Promise<void> {
  return new Promise((resolve, reject) => {
    redis.on('error', reject);
    redis.connect().then(resolve, reject);
  });
}
