import type { Logger } from 'pino';
import type { ReviewOptions } from '../review/review-change.js';
import type { GitHubApp } from './app.js';
import type { LateWrites } from './late-writes.js';
import type { CheckTarget } from './publish/check-run.js';
import type { FixAllTask, ReviewTask } from './task.js';

/** What one attempt at a task works with. */
export interface TaskContext {
  readonly app: GitHubApp;
  readonly log: Pick<Logger, 'info' | 'warn'>;
  readonly runner?: ReviewOptions['runner'];
  /** Once it aborts, no further call is made. */
  readonly signal?: AbortSignal;
  readonly lateWrites?: LateWrites;
  /** A review that takes this long shows as in progress. Without it, none does. */
  readonly announceAfterMs?: number;
  /** Between two reviews of a backfill. */
  readonly backfillPauseMs?: number;
}

export function checkTargetOf(task: ReviewTask | FixAllTask): CheckTarget {
  const { head, delivery } = task;
  if (task.kind === 'fix-all') return { subject: { kind: 'pull-request', number: task.number }, head, delivery };
  return { subject: task, head, delivery, rerun: task.rerun };
}
