import { Attempts, type Claim } from './attempts.js';
import type { Handler, QueueOptions } from './queue.js';

const POLL_MS = 200;
const AT_ONCE = 8;

/** Hands the jobs that have waited too long to a handler. It has its own places, so busy workers do not hold it up. */
export class Announcer {
  readonly #attempts: Attempts;
  readonly #options: QueueOptions;
  readonly #claimOverdue: () => Promise<Claim | undefined> | Claim | undefined;
  #running?: { handler: Handler; poll: NodeJS.Timeout };
  #claiming?: Promise<void>;
  #storeIsAway = false;

  constructor(claimOverdue: () => Promise<Claim | undefined> | Claim | undefined, options: QueueOptions) {
    this.#claimOverdue = claimOverdue;
    this.#attempts = new Attempts(options);
    this.#options = options;
  }

  start(handler: Handler): void {
    this.#running = { handler, poll: setInterval(() => this.#poll(), POLL_MS) };
  }

  async stop(graceMs: number): Promise<void> {
    clearInterval(this.#running?.poll);
    this.#running = undefined;
    await this.#claiming;
    await this.#attempts.drain(graceMs);
  }

  #poll(): void {
    this.#claiming ??= this.#claimAll()
      .catch((err: unknown) => {
        if (!this.#storeIsAway) this.#options.log.warn({ err }, 'Could not look for jobs that have waited long');
        this.#storeIsAway = true;
      })
      .finally(() => (this.#claiming = undefined));
  }

  async #claimAll(): Promise<void> {
    while (this.#running && this.#attempts.size < AT_ONCE) {
      const { handler } = this.#running;
      const claim = await this.#claimOverdue();
      this.#storeIsAway = false;
      if (!claim) return;
      this.#attempts.run(claim, handler).then(
        () => this.#poll(),
        (err: unknown) => this.#options.log.error({ err }, 'Could not record the end of an announcement'),
      );
    }
  }
}
