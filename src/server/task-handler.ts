import type { Logger } from 'pino';
import { classifyFailure, describeFailure, type Failure } from '../github/faults.js';
import type { Task } from '../github/task.js';
import type { Attempt, Queue, Retry } from '../jobs/queue.js';
import type { Metrics } from './metrics.js';
import { fromBody, logFields, toJob, type StoredTask } from './stored-task.js';

/** The failed attempts after which the check is completed as a failure. */
const MAX_FAILURES = 6;
/** A job that was running at this many deaths of a process is taken for their cause. */
const MAX_CRASHES = 4;
/** How often to try when not even the failure can be published: about three days, at the longest delay. */
const MAX_FAILURES_UNPUBLISHED = 900;
const MAX_DELAY_IN_FIRST_DELAYS = 300;
/** Dashboards depend on these. */
const FAILURE_LABELS = { transient: 'passing', 'rate-limit': 'rate-limit', final: 'final' } as const;

interface Scope {
  readonly log: Logger;
  readonly signal: AbortSignal;
}

interface Parts {
  /** Resolves to the tasks that follow from this one. */
  perform(task: Task, scope: Scope): Promise<readonly Task[]>;
  /** Completes the task's check as a failure. */
  abandon(task: Task, error: unknown, scope: Scope): Promise<void>;
  readonly queue: Pick<Queue, 'add'>;
  readonly metrics: Metrics;
  readonly log: Logger;
  readonly retryDelayMs: number;
}

/** Decides what an attempt at a task leads to: a verdict, another attempt, or a check that says why it failed. */
export class TaskHandler {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async handle(attempt: Attempt): Promise<Retry | undefined> {
    let stored: StoredTask;
    try {
      stored = fromBody(attempt.body);
    } catch (err) {
      // During an upgrade, a newer process will be able to.
      this.#parts.log.error({ err }, 'Cannot read a job');
      return this.#retryOrDrop(attempt, this.#parts.log);
    }
    const scope = { log: this.#parts.log.child(logFields(stored)), signal: attempt.signal };
    if (attempt.crashes < MAX_CRASHES) return this.#perform(stored, attempt, scope);
    const error = new Error(`The server stopped ${attempt.crashes} times while it worked on this review`);
    return this.#abandon(stored, error, attempt, scope);
  }

  async #perform(stored: StoredTask, attempt: Attempt, scope: Scope): Promise<Retry | undefined> {
    const { perform, queue, metrics } = this.#parts;
    if (attempt.crashes > 0)
      scope.log.warn({ crashes: attempt.crashes }, 'Resuming work that a process left unfinished');
    try {
      for (const task of await perform(stored, scope))
        await queue.add(toJob({ ...task, receivedAt: stored.receivedAt }));
    } catch (error) {
      const failure = this.#record(error, attempt, scope);
      if (failure.kind === 'rate-limit') return { afterMs: failure.afterMs, failed: false };
      if (failure.kind === 'transient' && attempt.failures + 1 < MAX_FAILURES) return this.#backOff(attempt);
      return this.#abandon(stored, error, attempt, scope);
    }
    const seconds = (Date.now() - stored.receivedAt) / 1000;
    metrics.timeToVerdict.observe(seconds);
    metrics.jobs.inc({ result: 'done' });
    scope.log.info({ seconds }, 'Done');
    return undefined;
  }

  /** While GitHub is down this fails too. The next attempt then begins with the review, which may succeed after all. */
  async #abandon(task: Task, cause: unknown, attempt: Attempt, scope: Scope): Promise<Retry | undefined> {
    try {
      await this.#parts.abandon(task, cause, scope);
    } catch (error) {
      const failure = this.#record(error, attempt, scope);
      if (failure.kind === 'rate-limit') return { afterMs: failure.afterMs, failed: false };
      return this.#retryOrDrop(attempt, scope.log);
    }
    this.#parts.metrics.jobs.inc({ result: 'abandoned' });
    scope.log.error({ reason: describeFailure(cause) }, 'Gave up');
    return undefined;
  }

  #record(error: unknown, { failures }: Attempt, { log, signal }: Scope): Failure {
    // The queue has taken the job back, and no longer waits for this attempt.
    signal.throwIfAborted();
    const failure = classifyFailure(error);
    const kind = FAILURE_LABELS[failure.kind];
    this.#parts.metrics.failures.inc({ kind });
    log.warn({ ...failure, kind, attempt: failures + 1, reason: describeFailure(error) }, 'An attempt failed');
    return failure;
  }

  #retryOrDrop(attempt: Attempt, log: Logger): Retry | undefined {
    if (attempt.failures < MAX_FAILURES_UNPUBLISHED) return this.#backOff(attempt);
    this.#parts.metrics.jobs.inc({ result: 'dropped' });
    log.error('Dropped a job for which no check can be published');
    return undefined;
  }

  /** Doubles each time, less a random part so that the jobs of one outage do not all return together. */
  #backOff({ failures }: Attempt): Retry {
    const delay = this.#parts.retryDelayMs * Math.min(2 ** failures, MAX_DELAY_IN_FIRST_DELAYS);
    return { afterMs: Math.ceil(delay * (1 - Math.random() / 4)), failed: true };
  }
}
