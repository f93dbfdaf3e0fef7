import type { Handler, QueueOptions, Retry } from './queue.js';
import { waitAtMost } from './wait-at-most.js';

/** A job that a store has handed to this process. */
export interface Claim {
  readonly body: string;
  readonly failures: number;
  readonly crashes: number;
  readonly announced?: boolean;
  /** Extends the lease. False when another process has the job by now. */
  renew(): Promise<boolean>;
  /** Removes the job, or puts it back. Does nothing when another process has it by now. */
  settle(retry: Retry | undefined): Promise<void>;
}

const RENEWALS_PER_LEASE = 4;
const HAND_BACK_TIMEOUT_MS = 2000;

/** The attempts under way in this process: keeps their leases, and ends them on shutdown. */
export class Attempts {
  readonly #running = new Map<AbortController, Promise<unknown>>();
  readonly #options: QueueOptions;

  constructor(options: QueueOptions) {
    this.#options = options;
  }

  get size(): number {
    return this.#running.size;
  }

  /** Rejects only when the store could not be told the result; the job then comes back when its lease ends. */
  run(claim: Claim, handler: Handler): Promise<Retry | undefined> {
    const controller = new AbortController();
    const stopRenewing = this.#keepLease(claim, controller);
    const attempt = this.#outcome(claim, handler, controller.signal)
      .then(async (retry) => {
        await claim.settle(retry);
        return retry;
      })
      .finally(() => {
        stopRenewing();
        this.#running.delete(controller);
      });
    this.#running.set(controller, attempt);
    return attempt;
  }

  async drain(graceMs: number): Promise<void> {
    await waitAtMost(graceMs, Promise.allSettled(this.#running.values()));
    for (const controller of this.#running.keys()) controller.abort(new Error('The process is shutting down'));
    await waitAtMost(HAND_BACK_TIMEOUT_MS, Promise.allSettled(this.#running.values()));
  }

  async #outcome(
    { body, failures, crashes, announced }: Claim,
    handler: Handler,
    signal: AbortSignal,
  ): Promise<Retry | undefined> {
    const { handBackMs } = this.#options;
    const handBack: Retry = { afterMs: handBackMs ?? 0, holdMs: handBackMs, failed: false };
    const aborted = new Promise<Retry>((resolve) => signal.addEventListener('abort', () => resolve(handBack)));
    try {
      return await Promise.race([aborted, handler({ body, failures, crashes, announced, signal })]);
    } catch (err) {
      this.#options.log.error({ err }, 'A job failed unexpectedly');
      return { afterMs: this.#options.leaseMs, failed: true };
    }
  }

  /** A process that cannot reach the store must assume that the lease ran out, so silence aborts too. */
  #keepLease(claim: Claim, controller: AbortController): () => void {
    const { leaseMs, log } = this.#options;
    const lose = (): void => controller.abort(new Error('The lease on the job ran out'));
    const expiry = setTimeout(lose, leaseMs);
    const renewal = setInterval(() => {
      claim.renew().then(
        (held) => (held ? expiry.refresh() : lose()),
        (err: unknown) => log.warn({ err }, 'Could not renew the lease on a job'),
      );
    }, leaseMs / RENEWALS_PER_LEASE);
    return () => {
      clearTimeout(expiry);
      clearInterval(renewal);
    };
  }
}
