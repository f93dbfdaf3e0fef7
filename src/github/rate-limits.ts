import { GitHubFault, msUntilReset, type Headers, type RateLimit } from './faults.js';

/** GitHub limits the writing of comments far more tightly than other calls. */
export type CallKind = 'comment' | 'other';

interface Pause {
  readonly until: number;
  readonly secondary: boolean;
  /** How often the wait has doubled. */
  readonly doublings: number;
}

/** From one minute to 32. */
const MOST_DOUBLINGS = 5;
/** A limit that comes this soon after a pause means that the pause was too short. */
const SAME_LIMIT_MS = 5 * 60_000;
const NO_PAUSE: Pause = { until: 0, secondary: false, doublings: 0 };

/** What is known of one installation's rate limits. Its clients share this, so that none calls during a pause. */
export class RateLimits {
  readonly #pauses: Record<CallKind, Pause> = { comment: NO_PAUSE, other: NO_PAUSE };
  #lowUntil = 0;

  assertMayCall(kind: CallKind): void {
    for (const { until, secondary } of [this.#pauses.other, this.#pauses[kind]]) {
      const afterMs = until - Date.now();
      if (afterMs <= 0) continue;
      throw new GitHubFault("GitHub's rate limit is reached", {
        kind: 'rate-limit',
        afterMs,
        secondary,
        isPause: true,
      });
    }
  }

  /** Work that nobody waits for leaves half of the hour's calls to live work. */
  assertHasSpareCalls(): void {
    const afterMs = this.#lowUntil - Date.now();
    if (afterMs > 0) throw new GitHubFault("Half of GitHub's rate limit is used", { kind: 'rate-limit', afterMs });
  }

  noteUsage(headers: Headers): void {
    const isLow = Number(headers['x-ratelimit-remaining']) < Number(headers['x-ratelimit-limit']) / 2;
    if (isLow) this.#lowUntil = Math.max(this.#lowUntil, Date.now() + (msUntilReset(headers) || 0));
  }

  /** Returns the limit with the wait that now applies. A secondary limit on a comment pauses comments only. */
  pause(kind: CallKind, limit: RateLimit): RateLimit {
    const { secondary = false, guessed } = limit;
    const scope = secondary ? kind : 'other';
    const last = this.#pauses[scope];
    const now = Date.now();
    // Calls that were under way together meet the same limit, which counts once.
    const step = now < last.until ? 0 : 1;
    const doublings = guessed && now < last.until + SAME_LIMIT_MS ? Math.min(last.doublings + step, MOST_DOUBLINGS) : 0;
    const afterMs = Math.max(limit.afterMs * 2 ** doublings, last.until - now);
    this.#pauses[scope] = { until: now + afterMs, secondary, doublings };
    return { ...limit, afterMs };
  }
}
