import type { Logger } from 'pino';
import type { AbandonContext } from '../github/abandon.js';
import { isAwaited } from '../github/announce.js';
import { classifyFailure, CommentsFault, describeFailure, isLongWait, type CallFailure } from '../github/faults.js';
import { LateWrites } from '../github/late-writes.js';
import { defer, isBackground, isReview, type GitHubTask } from '../github/task.js';
import type { Attempt, Queue, Retry } from '../jobs/queue.js';
import type { Metrics } from './metrics.js';
import type { Timing } from './settings.js';
import { fromBody, logFields, toJob, type StoredTask } from './stored-task.js';

/** The failed attempts after which a task is given up. */
const MAX_FAILURES = 6;
/** The same for secondary rate limits: about two hours, where GitHub names no time. */
const MAX_LIMIT_HITS = 8;
/** A job that was running at this many deaths of a process is taken for their cause. */
const MAX_CRASHES = 4;
/** How often to try when not even the failure can be published: about three days, at the longest delay. */
const MAX_FAILURES_UNPUBLISHED = 900;
const MAX_DELAY_IN_FIRST_DELAYS = 300;
/** Dashboards depend on these. */
const FAILURE_LABELS = { transient: 'passing', 'rate-limit': 'rate-limit', final: 'final' } as const;

interface AttemptContext extends Pick<AbandonContext, 'announceAfterMs' | 'skipsConfig'> {
  readonly log: Logger;
  readonly signal: AbortSignal;
  readonly lateWrites: LateWrites;
}

/** Each of the three functions resolves to the tasks that follow. */
interface HandlerOptions {
  perform(task: GitHubTask, context: AttemptContext): Promise<readonly GitHubTask[]>;
  /** Shows a waiting task's check as queued. */
  announce(task: GitHubTask, context: AttemptContext): Promise<readonly GitHubTask[]>;
  /** Completes the task's check with the reason for its failure. */
  abandon(task: GitHubTask, error: unknown, context: AttemptContext): Promise<readonly GitHubTask[]>;
  readonly queue: Pick<Queue, 'add'>;
  readonly metrics: Metrics;
  readonly log: Logger;
  readonly timing: Timing;
}

/** Decides what an attempt at a task leads to: a verdict, another attempt, or a check that says why it failed. */
export class TaskHandler {
  readonly #options: HandlerOptions;

  constructor(options: HandlerOptions) {
    this.#options = options;
  }

  async handle(attempt: Attempt): Promise<Retry | undefined> {
    const task = this.#read(attempt);
    if (!task) return this.#retryOrDrop(attempt, this.#options.log);
    if (task.kind === 'deferred' && task.delayMs > 0) {
      return { afterMs: task.delayMs, failed: false, body: JSON.stringify({ ...task, delayMs: 0 }) };
    }
    const context = this.#contextFor(task, attempt);
    const { crashes } = attempt;
    const reason =
      crashes < MAX_CRASHES ? task.givenUp : `The server stopped ${crashes} times while it worked on this review`;
    const retry = await (reason === undefined
      ? this.#perform(task, attempt, context)
      : this.#abandon(task, new Error(reason), attempt, { ...context, skipsConfig: crashes > MAX_CRASHES }));
    return retry && { ...retry, afterMs: Math.max(retry.afterMs, context.lateWrites.remainingMs) };
  }

  /** For a job that has waited too long. A failure here does not count against the job. */
  async announce(attempt: Attempt): Promise<Retry | undefined> {
    const task = this.#read(attempt);
    if (!task) return undefined;
    const context = this.#contextFor(task, attempt);
    try {
      await this.#enqueue(await this.#options.announce(task, context), task);
      return undefined;
    } catch (error) {
      context.log.warn({ reason: describeFailure(error) }, 'Could not show the review as queued');
      const failure = classifyFailure(error);
      if (failure.kind === 'final') return undefined;
      // The job can start in the time between the end of the hold and the next announcement.
      const pauseMs = 3 * this.#options.timing.lateWriteMs;
      const afterMs = Math.max(pauseMs, failure.kind === 'rate-limit' ? failure.afterMs : 0);
      return { afterMs, failed: false, holdMs: context.lateWrites.remainingMs };
    }
  }

  #read({ body }: Attempt): StoredTask | undefined {
    try {
      return fromBody(body);
    } catch (err) {
      // During an upgrade, a newer process will be able to.
      this.#options.log.error({ err }, 'Cannot read a job');
      return undefined;
    }
  }

  #contextFor(task: StoredTask, { signal, announced, failures }: Attempt): AttemptContext {
    const { log, timing } = this.#options;
    const showsAsQueued = announced && failures === 0;
    return {
      log: log.child(logFields(task)),
      signal,
      lateWrites: new LateWrites(timing.lateWriteMs),
      announceAfterMs: showsAsQueued ? timing.announceAfterMs : Math.max(0, this.#untilOverdue(task)),
    };
  }

  async #perform(task: StoredTask, attempt: Attempt, context: AttemptContext): Promise<Retry | undefined> {
    const { perform, metrics } = this.#options;
    const { crashes } = attempt;
    if (crashes > 0) context.log.warn({ crashes }, 'Resuming work that a process left unfinished');
    try {
      await this.#enqueue(await perform(task, context), task);
    } catch (error) {
      if (!(error instanceof CommentsFault) || !isReview(task)) return this.#recover(task, error, attempt, context);
      this.#observeVerdict(task);
      if (task.only === 'comments') return this.#recover(task, error, attempt, context);
      // However many tries the verdict took, the comments get one more, which annotates their findings if it fails.
      const rest = { ...task, only: 'comments', rerun: undefined, limitHits: 0 } as const;
      return this.#recover(
        rest,
        error,
        { ...attempt, failures: Math.min(attempt.failures, MAX_FAILURES - 2) },
        context,
      );
    }
    this.#observeVerdict(task);
    metrics.jobs.inc({ result: 'done' });
    context.log.info({ seconds: secondsSince(task) }, 'Done');
    return undefined;
  }

  async #recover(
    task: StoredTask,
    error: unknown,
    attempt: Attempt,
    context: AttemptContext,
  ): Promise<Retry | undefined> {
    const failure = this.#record(error, attempt, context);
    if (failure.kind === 'transient' && attempt.failures + 1 < MAX_FAILURES) {
      const { afterMs } = this.#backOff(attempt);
      // The attempt that runs when the review is overdue shows it as in progress.
      const untilOverdue = isAwaited(task) ? this.#untilOverdue(task) : 0;
      const body = JSON.stringify(task);
      return { afterMs: untilOverdue > 0 ? Math.min(afterMs, untilOverdue) : afterMs, failed: true, body };
    }
    if (failure.kind !== 'rate-limit') return this.#abandon(task, error, attempt, context);

    // A pause that another job's call began is not counted: that job's own limit ends it.
    const isHit = failure.secondary === true && !failure.isPause;
    const waiting = { ...task, limitHits: (task.limitHits ?? 0) + Number(isHit) };
    if (isHit && waiting.limitHits > MAX_LIMIT_HITS) return this.#abandon(task, error, attempt, context);
    const afterMs = Math.max(failure.afterMs, isHit ? this.#delayAfter(waiting.limitHits - 1) : 0);
    if (isReview(waiting) && waiting.only === 'comments' && isLongWait({ ...failure, afterMs })) {
      // The pull request's lane is left free for the check of its next push.
      await context.lateWrites.wait(context.signal);
      await this.#enqueue([defer(waiting, afterMs)], task);
      return undefined;
    }
    return { afterMs, failed: false, body: JSON.stringify(waiting) };
  }

  /** While GitHub is down this fails too. The next attempt then begins with the review, which may succeed after all. */
  async #abandon(
    task: StoredTask,
    cause: unknown,
    attempt: Attempt,
    context: AttemptContext,
  ): Promise<Retry | undefined> {
    try {
      await context.lateWrites.wait(context.signal);
      await this.#enqueue(await this.#options.abandon(task, cause, context), task);
    } catch (error) {
      const failure = this.#record(error, attempt, context);
      if (failure.kind !== 'rate-limit') return this.#retryOrDrop(attempt, context.log);
      if (!failure.secondary) return { afterMs: failure.afterMs, failed: false };
      // Another try at the review would only renew the limit that stops us from telling of it.
      const isLimited = task.givenUp !== undefined || classifyFailure(cause).kind === 'rate-limit';
      const body = isLimited ? JSON.stringify({ ...task, givenUp: describeFailure(cause) }) : undefined;
      const retry = this.#retryOrDrop(attempt, context.log);
      return retry && { ...retry, afterMs: Math.max(retry.afterMs, failure.afterMs), body };
    }
    this.#options.metrics.jobs.inc({ result: 'abandoned' });
    context.log.error({ reason: describeFailure(cause) }, 'Gave up');
    return undefined;
  }

  /** A backfill's reviews are timed from when their turn comes. */
  async #enqueue(tasks: readonly GitHubTask[], cause: StoredTask): Promise<void> {
    const { queue, timing } = this.#options;
    const receivedAt = isBackground(cause) ? Date.now() : cause.receivedAt;
    for (const task of tasks) await queue.add(toJob({ ...task, receivedAt }, timing.announceAfterMs));
  }

  #observeVerdict(task: StoredTask): void {
    const isTimed = task.kind === 'fix-all' || (isReview(task) && task.only === undefined);
    if (isTimed) this.#options.metrics.timeToVerdict.observe(secondsSince(task));
  }

  #record(error: unknown, { failures }: Attempt, { log, signal }: AttemptContext): CallFailure {
    // The queue has taken the job back, and no longer waits for this attempt.
    signal.throwIfAborted();
    const failure = classifyFailure(error);
    const kind = FAILURE_LABELS[failure.kind];
    this.#options.metrics.failures.inc({ kind });
    log.warn({ ...failure, kind, attempt: failures + 1, reason: describeFailure(error) }, 'An attempt failed');
    return failure;
  }

  #retryOrDrop(attempt: Attempt, log: Logger): Retry | undefined {
    if (attempt.failures < MAX_FAILURES_UNPUBLISHED) return this.#backOff(attempt);
    this.#options.metrics.jobs.inc({ result: 'dropped' });
    log.error('Dropped a job for which no check can be published');
    return undefined;
  }

  #backOff({ failures }: Attempt): Retry {
    return { afterMs: this.#delayAfter(failures), failed: true };
  }

  /** Doubles each time, less a random part so that the jobs of one outage do not all return together. */
  #delayAfter(earlierWaits: number): number {
    const delay = this.#options.timing.retryDelayMs * Math.min(2 ** earlierWaits, MAX_DELAY_IN_FIRST_DELAYS);
    return Math.ceil(delay * (1 - Math.random() / 4));
  }

  #untilOverdue({ receivedAt }: StoredTask): number {
    return receivedAt + this.#options.timing.announceAfterMs - Date.now();
  }
}

function secondsSince({ receivedAt }: StoredTask): number {
  return (Date.now() - receivedAt) / 1000;
}
