import type { Logger } from 'pino';
import type { GitHubApp } from '../github/app.js';
import { mayAskForWork } from '../github/events.js';
import { classifyFailure, describeFailure, GitHubFault, refusalOf } from '../github/faults.js';
import type { Queue } from '../jobs/queue.js';
import type { Metrics } from './metrics.js';

const NOTE = 'redelivery';
const VERSION = 1;
/** GitHub can send a delivery again for this long. */
const KEPT_MS = 3 * 24 * 3600_000;
/** A delivery is listed when it has ended, which can be after later ones. */
const OVERLAP_MS = 60_000;
const MAX_WAIT_MS = 3600_000;

/** What earlier sweeps found, so that each reads only the end of GitHub's log. */
interface SweepState {
  readonly version: typeof VERSION;
  /** By GitHub's clock. */
  readUntil: number;
  /** By guid, which all attempts at a delivery share. */
  readonly missed: Record<string, Missed>;
}

interface Missed {
  /** Too large for a number. */
  readonly id: string;
  readonly failedAt: number;
  asked: number;
  notBefore: number;
}

interface RedeliveryOptions {
  readonly app: Pick<GitHubApp, 'octokit'>;
  readonly queue: Pick<Queue, 'readNote' | 'writeNote'>;
  readonly metrics: Metrics;
  readonly log: Logger;
}

/** Asks GitHub again for the deliveries that it could not hand over, which it never repeats by itself. */
export class Redelivery {
  readonly #options: RedeliveryOptions;
  readonly #intervalMs: number;
  #timer?: NodeJS.Timeout;
  #stopped = false;

  constructor(intervalMs: number, options: RedeliveryOptions) {
    this.#intervalMs = intervalMs;
    this.#options = options;
  }

  /** Sweeps now, and then at intervals. */
  start(): void {
    const next = (waitMs: number): void => {
      if (!this.#stopped) this.#timer = setTimeout(() => this.start(), Math.max(waitMs, this.#intervalMs));
    };
    this.sweep().then(
      () => next(0),
      (error: unknown) => next(this.#stopped ? 0 : this.#report(error)),
    );
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async sweep(): Promise<void> {
    const { queue } = this.#options;
    const state = parseState(await queue.readNote(NOTE));
    await this.#readLog(state);
    try {
      await this.#askAgain(state);
    } finally {
      await queue.writeNote(NOTE, JSON.stringify(state));
    }
  }

  /** The log runs from new to old, so a success is met before the failures that it made up for. */
  async #readLog(state: SweepState): Promise<void> {
    const { octokit } = this.#options.app;
    const since = Math.max(state.readUntil - OVERLAP_MS, Date.now() - KEPT_MS);
    const arrived = new Set<string>();
    for await (const { data } of octokit.paginate.iterator('GET /app/hook/deliveries', { per_page: 100 })) {
      for (const { id, guid, event, action, redelivery, status_code: status, delivered_at } of data) {
        const at = Date.parse(delivered_at);
        if (at < since) return;
        state.readUntil = Math.max(state.readUntil, at);
        if (!mayAskForWork(event, action) || arrived.has(guid)) continue;
        if (status >= 200 && status < 300) {
          arrived.add(guid);
          delete state.missed[guid];
        } else if (!redelivery) {
          state.missed[guid] ??= { id: String(id), failedAt: at, asked: 0, notBefore: 0 };
        }
      }
    }
  }

  async #askAgain({ missed }: SweepState): Promise<void> {
    for (const [guid, delivery] of Object.entries(missed).sort(([, a], [, b]) => a.failedAt - b.failedAt)) {
      if (this.#stopped) return;
      if (delivery.failedAt < Date.now() - KEPT_MS) {
        this.#options.log.error({ delivery: guid }, 'A delivery never arrived, and GitHub no longer has it');
        delete missed[guid];
      } else if (delivery.notBefore <= Date.now()) {
        await this.#ask(guid, delivery.id);
        // It stays missed until the log shows that it arrived.
        delivery.notBefore = Date.now() + Math.min(this.#intervalMs * 2 ** delivery.asked++, MAX_WAIT_MS);
      }
    }
  }

  async #ask(guid: string, id: string): Promise<void> {
    const { app, metrics, log } = this.#options;
    // As a plain string, since the route's type wants a number for the id.
    const route: string = 'POST /app/hook/deliveries/{delivery_id}/attempts';
    const refusal = await refusalOf(app.octokit.request(route, { delivery_id: id }));
    if (refusal) return log.warn({ delivery: guid, reason: refusal.message }, 'GitHub will not deliver again');
    metrics.redeliveries.inc();
    log.info({ delivery: guid }, 'Asked GitHub to deliver again');
  }

  /** Returns how long GitHub wants to be left alone. */
  #report(error: unknown): number {
    const unknownApp = error instanceof GitHubFault && error.code === 401;
    const advice = unknownApp ? ": check APP_ID, the private key and this machine's clock" : '';
    this.#options.log.warn({ reason: describeFailure(error) }, `Could not look for failed deliveries${advice}`);
    const failure = classifyFailure(error);
    return failure.kind === 'rate-limit' ? failure.afterMs : 0;
  }
}

/** GitHub's log holds the truth, so a state that cannot be used costs only a longer read. */
function parseState(text: string | undefined): SweepState {
  const empty: SweepState = { version: VERSION, readUntil: 0, missed: {} };
  try {
    const state = JSON.parse(text ?? '{}') as SweepState;
    return state.version === VERSION ? state : empty;
  } catch {
    return empty;
  }
}
