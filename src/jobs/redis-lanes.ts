import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Claim } from './attempts.js';
import { LAST_TURN, type Job, type Retry } from './queue.js';
import { DUE, FRESH, HOLD_PREFIX, LANE_PREFIX, NOW, TOTAL, TURNS } from './redis-keys.js';

/** The lane's first job is being announced, and cannot start yet. */
export const HELD = 'held';

// Every script takes the same keys.
const PRELUDE = `
  local lane, fresh, turns, total, due = unpack(KEYS)
  local function firstTurn()
    local first = redis.call('LINDEX', lane, 0)
    return first and cjson.decode(first).turn
  end
`;

// A job inherits the turn of one that it replaces. Otherwise it joins the round being served, or the one after its
// installation's last job if that is later. A background job comes with its turn.
const ADD = `${PRELUDE}${NOW}
  local entry, installation, announceAfterMs = cjson.decode(ARGV[1]), ARGV[2], ARGV[3]
  for _, text in ipairs(entry.turn and {} or redis.call('LRANGE', lane, 0, -1)) do
    local other = cjson.decode(text)
    if other.starts == 0 and other.kind == entry.kind then
      if other.happenedAt > entry.happenedAt then return firstTurn() end
      if not other.announced and (other.happenedAt < entry.happenedAt or other.name == entry.name) then
        entry.turn = entry.turn or other.turn
        redis.call('LREM', lane, 1, text)
        redis.call('ZREM', fresh, other.name)
        redis.call('DECR', total)
      end
    end
  end
  if not entry.turn then
    local round = tonumber(redis.call('ZRANGEBYSCORE', fresh, 0, '(${LAST_TURN}', 'WITHSCORES', 'LIMIT', 0, 1)[2])
    if not round then redis.call('DEL', turns) end
    entry.turn = math.max(round or 1, (tonumber(redis.call('HGET', turns, installation)) or 0) + 1)
    redis.call('HSET', turns, installation, entry.turn)
  end
  redis.call('RPUSH', lane, cjson.encode(entry))
  redis.call('ZADD', fresh, entry.turn, entry.name)
  redis.call('INCR', total)
  if entry.ticket then redis.call('ZADD', due, now + announceAfterMs, entry.ticket) end
  return firstTurn()
`;

const CLAIM = `${PRELUDE}
  local text = redis.call('LINDEX', lane, 0)
  if not text then return false end
  local entry = cjson.decode(text)
  if entry.ticket then
    if redis.call('EXISTS', '${HOLD_PREFIX}' .. entry.ticket) == 1 then return '${HELD}' end
    redis.call('ZREM', due, entry.ticket)
  end
  if entry.starts == 0 then redis.call('ZREM', fresh, entry.name) end
  if entry.held then entry.crashes = entry.crashes + 1 end
  entry.held, entry.starts = true, entry.starts + 1
  text = cjson.encode(entry)
  redis.call('LSET', lane, 0, text)
  return text
`;

// The entry differs after every claim, which fences off a process that has lost the job.
const SETTLE = `${PRELUDE}
  local claimed, replacement = ARGV[1], ARGV[2]
  if redis.call('LINDEX', lane, 0) ~= claimed then return end
  if replacement then return redis.call('LSET', lane, 0, replacement) end
  redis.call('LPOP', lane)
  redis.call('DECR', total)
`;

interface LaneEntry {
  /** Lane, kind and head, as JSON. */
  readonly name: string;
  readonly kind: string;
  readonly happenedAt: number;
  readonly body: string;
  readonly turn: number;
  readonly held: boolean;
  readonly starts: number;
  readonly failures: number;
  readonly crashes: number;
  /** For a job that may be announced: its lane and a name of its own, as JSON. */
  readonly ticket?: string;
  readonly announced?: boolean;
}

/** The jobs of each lane in Redis. BullMQ has neither ordered groups nor fair turns, so they are kept here. */
export class RedisLanes {
  readonly #redis: Redis;

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** Resolves to the turn of the lane's first job. */
  async add(job: Job): Promise<number> {
    const { lane, kind, happenedAt, head, installation, body, background, announceAfterMs } = job;
    const name = JSON.stringify([lane, kind, head]);
    const entry: Omit<LaneEntry, 'turn'> & { turn?: number } = {
      name,
      kind,
      happenedAt,
      body,
      held: false,
      starts: 0,
      failures: 0,
      crashes: 0,
      turn: background ? LAST_TURN : undefined,
      ticket: announceAfterMs === undefined ? undefined : JSON.stringify([lane, randomUUID()]),
    };
    return (await this.#run(ADD, lane, JSON.stringify(entry), String(installation), String(announceAfterMs))) as number;
  }

  /** The caller must hold the lane's lock. */
  async claim(lane: string): Promise<Omit<Claim, 'renew'> | typeof HELD | undefined> {
    const text = (await this.#run(CLAIM, lane)) as string | null;
    if (text === null) return undefined;
    if (text === HELD) return HELD;
    const entry = JSON.parse(text) as LaneEntry;
    const putBack = ({ failed, body = entry.body }: Retry): string =>
      JSON.stringify({ ...entry, body, held: false, failures: entry.failures + Number(failed) });
    return {
      ...entry,
      settle: async (retry) => void (await this.#run(SETTLE, lane, text, ...(retry ? [putBack(retry)] : []))),
    };
  }

  /** The turn of the lane's first job, unless it is empty. */
  async turnOf(lane: string): Promise<number | undefined> {
    const text = await this.#redis.lindex(laneKey(lane), 0);
    return text === null ? undefined : (JSON.parse(text) as LaneEntry).turn;
  }

  /** The lane whose job is next to start. */
  async firstInLine(): Promise<string | undefined> {
    const [name] = await this.#redis.zrange(FRESH, 0, 0);
    return name && (JSON.parse(name) as string[])[0];
  }

  async total(): Promise<number> {
    return Number(await this.#redis.get(TOTAL));
  }

  #run(script: string, lane: string, ...args: string[]): Promise<unknown> {
    const keys = [laneKey(lane), FRESH, TURNS, TOTAL, DUE];
    return this.#redis.eval(script, keys.length, ...keys, ...args);
  }
}

function laneKey(lane: string): string {
  return LANE_PREFIX + lane;
}
