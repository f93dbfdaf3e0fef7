import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Claim } from './attempts.js';
import { DUE, HOLD_PREFIX, LANE_PREFIX, NOW } from './redis-keys.js';

/** How soon to look again at a job that waits behind one with the same head. */
const LOOK_AGAIN_MS = 500;

// Tickets of jobs that have started or were replaced are removed here, when they fall due.
const CLAIM = `${NOW}
  local due, holder, leaseMs = KEYS[1], ARGV[1], ARGV[2]
  for _, ticket in ipairs(redis.call('ZRANGEBYSCORE', due, '-inf', now, 'LIMIT', 0, 200)) do
    local lane, heads, again = '${LANE_PREFIX}' .. cjson.decode(ticket)[1], {}, false
    for index, text in ipairs(redis.call('LRANGE', lane, 0, -1)) do
      local entry = cjson.decode(text)
      local head = cjson.decode(entry.name)[3]
      if entry.ticket == ticket and entry.starts == 0 then
        again = heads[head]
        if not again then
          entry.announced = true
          redis.call('LSET', lane, index - 1, cjson.encode(entry))
          redis.call('SET', '${HOLD_PREFIX}' .. ticket, holder, 'PX', leaseMs)
          redis.call('ZADD', due, now + leaseMs, ticket)
          return { ticket, entry.body }
        end
      end
      heads[head] = true
    end
    if again then redis.call('ZADD', due, now + ${LOOK_AGAIN_MS}, ticket) else redis.call('ZREM', due, ticket) end
  end
`;

// Sets how long the job stays held, and when it is due again; never, if that is not given.
const UPDATE = `${NOW}
  local due, hold, ticket, holder, holdMs, dueMs = KEYS[1], KEYS[2], ARGV[1], ARGV[2], ARGV[3], ARGV[4]
  if redis.call('GET', hold) ~= holder then return 0 end
  redis.call('PEXPIRE', hold, holdMs)
  if dueMs then redis.call('ZADD', due, now + dueMs, ticket) else redis.call('ZREM', due, ticket) end
  return 1
`;

/** Takes a job that is due to be announced. While its hold key exists, the job cannot start. */
export async function claimOverdue(redis: Redis, leaseMs: number): Promise<Claim | undefined> {
  const holder = randomUUID();
  const claimed = (await redis.eval(CLAIM, 1, DUE, holder, leaseMs)) as [string, string] | null;
  if (!claimed) return undefined;
  const [ticket, body] = claimed;
  const update = async (...times: number[]): Promise<boolean> =>
    (await redis.eval(UPDATE, 2, DUE, HOLD_PREFIX + ticket, ticket, holder, ...times.map(Math.ceil))) === 1;
  return {
    body,
    failures: 0,
    crashes: 0,
    renew: () => update(leaseMs, leaseMs),
    settle: async (retry) => void (await (retry ? update(retry.holdMs ?? 0, retry.afterMs) : update(0))),
  };
}
