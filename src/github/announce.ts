import type { Remote } from './client.js';
import { describeFailure } from './faults.js';
import { findRequestedReview, findReruns } from './follow-ups.js';
import { inAdvance } from './in-advance.js';
import { isVerdict, readRunsOf, showPending, type PendingStatus } from './publish/check-run.js';
import { readPullRequest } from './read/pull-request.js';
import { checkTargetOf, type TaskContext } from './task-context.js';
import { isReview, type ReviewTask, type GitHubTask } from './task.js';

/** Whether a person may be waiting for the task's check. */
export function isAwaited(task: GitHubTask): boolean {
  return isReview(task) ? task.only === undefined : task.kind === 'rerun' || task.kind === 'command';
}

/** Shows a waiting review as queued. A task that only finds reviews resolves to them, so that they can show. */
export async function announceTask(task: GitHubTask, context: TaskContext): Promise<GitHubTask[]> {
  if (task.kind === 'rerun') return findReruns(await context.app.remote(task, context), task);
  if (task.kind === 'command') return findRequestedReview(await context.app.remote(task, context), task);
  if (isReview(task)) await announceReview(await context.app.remote(task, context), task, 'queued');
  return [];
}

/** Shows a running review as in progress, unless it is stopped in time. */
export class ProgressTimer {
  readonly #context: TaskContext;
  readonly #timer?: NodeJS.Timeout;
  #announcing?: Promise<void>;
  #failed = false;

  constructor(remote: Remote, task: ReviewTask, context: TaskContext) {
    this.#context = context;
    if (context.announceAfterMs === undefined || task.only === 'comments') return;
    this.#timer = setTimeout(() => {
      this.#announcing = announceReview(remote, task, 'in_progress').catch((error: unknown) => {
        this.#failed = true;
        context.log.warn({ reason: describeFailure(error) }, 'Could not show the review as in progress');
      });
    }, context.announceAfterMs);
  }

  /**
   * Starts a read of the check runs while the timer goes on. The function that it returns is for after `stop`, and gives
   * undefined if a pending run may have appeared since.
   */
  readAhead<Runs>(read: () => Promise<Runs>): () => Promise<Runs> | undefined {
    const announcing = this.#announcing;
    const reading = inAdvance(Promise.resolve(announcing).then(read));
    return () => (this.#announcing === announcing && !this.#failed ? reading : undefined);
  }

  /** Afterwards no pending check run can appear, so the one that is there can be completed. */
  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#announcing;
    if (this.#failed) await this.#context.lateWrites?.wait(this.#context.signal);
  }
}

async function announceReview(remote: Remote, task: ReviewTask, status: PendingStatus): Promise<void> {
  const target = checkTargetOf(task);
  const runs = await readRunsOf(remote, target);
  const open = runs.find((run) => run.status !== 'completed');
  if (open)
    return open.status === 'queued' && status !== 'queued' ? showPending(remote, target, status, open) : undefined;

  // A pending run would hide a verdict that still holds, and hold up the merge.
  const holds = runs.length > 0 && isVerdict(runs[0]) && !task.rerun && !task.retargeted;
  const isAnswered = runs.some((run) => run.delivery === task.delivery && !run.isCancelled);
  if (!holds && !isAnswered && (await isWanted(remote, task))) await showPending(remote, target, status);
}

/** A run on a closed pull request or an old head would only be cancelled. GitHub may show a push after its event. */
async function isWanted(remote: Remote, task: ReviewTask): Promise<boolean> {
  if (task.kind === 'merge-group') return true;
  const { isOpen, head, updatedAt } = await readPullRequest(remote, task.number);
  return isOpen && (head.sha === task.head || task.happenedAt > updatedAt);
}
