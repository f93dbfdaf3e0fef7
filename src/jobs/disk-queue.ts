import { setImmediate as nextTurn } from 'node:timers/promises';
import { Announcer } from './announcer.js';
import { Attempts } from './attempts.js';
import { DiskStore } from './disk-store.js';
import type { QueueDepth, Handler, Job, Queue, QueueOptions } from './queue.js';

/** Finds retries that are due and leases that ran out. New jobs do not wait for it. */
const POLL_MS = 200;

export class DiskQueue implements Queue {
  readonly #store: DiskStore;
  readonly #attempts: Attempts;
  readonly #announcer: Announcer;
  readonly #options: QueueOptions;
  #batch?: { jobs: Job[]; stored: Promise<void> };
  #worker?: { handler: Handler; concurrency: number; poll: NodeJS.Timeout };

  constructor(folder: string, options: QueueOptions) {
    this.#store = new DiskStore(folder);
    this.#attempts = new Attempts(options);
    this.#announcer = new Announcer(() => this.#store.claimOverdue(options.leaseMs), options);
    this.#options = options;
  }

  /** Jobs that arrive together share one wait for the disk. */
  add(job: Job): Promise<void> {
    this.#batch ??= this.#openBatch();
    this.#batch.jobs.push(job);
    return this.#batch.stored;
  }

  work(handler: Handler, concurrency: number): void {
    this.#worker = { handler, concurrency, poll: setInterval(() => this.#startJobs(), POLL_MS) };
    this.#startJobs();
  }

  announce(handler: Handler): void {
    this.#announcer.start(handler);
  }

  async depth(): Promise<QueueDepth> {
    return this.#store.depth();
  }

  async readNote(name: string): Promise<string | undefined> {
    return this.#store.readNote(name);
  }

  async writeNote(name: string, value: string): Promise<void> {
    this.#store.writeNote(name, value);
  }

  async close(graceMs: number): Promise<void> {
    clearInterval(this.#worker?.poll);
    this.#worker = undefined;
    await Promise.allSettled([this.#batch?.stored, this.#attempts.drain(graceMs), this.#announcer.stop(graceMs)]);
    this.#store.close();
  }

  #openBatch(): { jobs: Job[]; stored: Promise<void> } {
    const jobs: Job[] = [];
    const stored = nextTurn().then(() => {
      this.#batch = undefined;
      this.#store.add(jobs);
      setImmediate(() => this.#startJobs());
    });
    return { jobs, stored };
  }

  #startJobs(): void {
    const { leaseMs, log } = this.#options;
    try {
      while (this.#worker && this.#attempts.size < this.#worker.concurrency) {
        const claim = this.#store.claim(leaseMs);
        if (!claim) return;
        this.#attempts.run(claim, this.#worker.handler).then(
          () => setImmediate(() => this.#startJobs()),
          (err: unknown) => log.error({ err }, 'Could not record the end of a job'),
        );
      }
    } catch (err) {
      log.error({ err }, 'Could not take a job from the queue');
    }
  }
}
