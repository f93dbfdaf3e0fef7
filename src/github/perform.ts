import type { Logger } from 'pino';
import { reviewChange } from '../review/review-change.js';
import type { Review } from '../review/review.js';
import type { GitHubApp } from './app.js';
import { subjectKey, type Subject } from './check-id.js';
import type { Remote } from './client.js';
import { describeFailure, GitHubFault, isRefusal, TRANSIENT, refusalOf } from './faults.js';
import { fixAll } from './fix-all.js';
import { checkResultFor } from './publish/check-result.js';
import { cancelCheckRuns, ensureCheckRun, failCheckRun, noteOnCheckRun, readCheckRuns } from './publish/check-run.js';
import type { CheckTarget } from './publish/check-run.js';
import { allFindings } from './publish/plan.js';
import { failureSummary } from './publish/summary.js';
import { publishComments, reviewPullRequest, type ReviewOptions } from './pull-request-review.js';
import { readMergeGroupChange } from './read/change.js';
import { openPullRequestsAt, readPullRequest } from './read/pull-request.js';
import { type FixAllTask, type RerunTask, type ReviewTask, type Task } from './task.js';

export interface TaskContext {
  readonly app: GitHubApp;
  readonly log: Pick<Logger, 'info' | 'warn'>;
  readonly runner?: ReviewOptions['runner'];
  /** Once it aborts, no further call is made. */
  readonly signal?: AbortSignal;
}

/** Doing a task twice, or again after any failure, equals doing it once. Resolves to the tasks that follow from it. */
export async function performTask(task: Task, context: TaskContext): Promise<Task[]> {
  const remote = await context.app.remote(task, context.signal);
  try {
    if (task.kind === 'rerun') return await findReruns(remote, task);
    if (task.kind === 'fix-all') await performFixAll(remote, task, context);
    else if (task.kind === 'merge-group') await checkMergeGroup(remote, task, context);
    else await checkPullRequest(remote, task, context);
    return [];
  } catch (error) {
    // An event can arrive before all of GitHub knows what it is about.
    throw isRefusal(error) && error.code === 404 ? new GitHubFault(error.message, TRANSIENT, error.code) : error;
  }
}

/** Tells the pull request why a task was given up. Throws while GitHub cannot be told, and is then worth another try. */
export async function abandonTask(task: Task, error: unknown, { app, log, signal }: TaskContext): Promise<void> {
  const reason = describeFailure(error);
  const tell = async (remote: Remote): Promise<void> => {
    if (task.kind === 'fix-all') return noteOnCheckRun(remote, targetOf(task), `Fix all could not finish: ${reason}`);
    for (const review of task.kind === 'rerun' ? await findReruns(remote, task) : [task]) {
      await failCheckRun(remote, targetOf(review), failureSummary(reason));
    }
  };
  const refusal = await refusalOf(app.remote(task, signal).then(tell));
  if (refusal) log.warn({ reason: refusal.message }, 'The failure cannot be shown on GitHub');
}

async function checkPullRequest(
  remote: Remote,
  task: ReviewTask & { kind: 'pull-request' },
  context: TaskContext,
): Promise<void> {
  const pull = await readPullRequest(remote, task.number);
  const isCurrent = pull.head.sha === task.head;
  if (!isCurrent && task.happenedAt > pull.updatedAt) {
    throw new GitHubFault('GitHub does not show the pushed commit in the pull request yet', TRANSIENT);
  }
  const reviewed = pull.isOpen && isCurrent && (await reviewPullRequest(remote, pull, optionsFor(context)));
  const outcome = reviewed && (await publishComments(remote, reviewed));
  if (!reviewed || !outcome) {
    await cancelCheckRuns(remote, targetOf(task));
    return context.log.info('Left alone: the pull request has closed or moved on');
  }
  if (outcome.refused) context.log.warn({ reason: outcome.refused.reason }, 'Comments refused; annotating instead');
  await ensureCheckRun(remote, targetOf(task), outcome.check);
  logVerdict(context, reviewed.review);
}

async function checkMergeGroup(
  remote: Remote,
  task: ReviewTask & { kind: 'merge-group' },
  context: TaskContext,
): Promise<void> {
  const change = await readMergeGroupChange(remote, task.base, task.head);
  const review = await reviewChange(change, optionsFor(context));
  await ensureCheckRun(remote, targetOf(task), checkResultFor(review, { mergeBaseSha: change.mergeBaseSha }));
  logVerdict(context, review);
}

async function performFixAll(remote: Remote, task: FixAllTask, context: TaskContext): Promise<void> {
  const refusal = await fixAll(remote, task, optionsFor(context));
  if (refusal) await noteOnCheckRun(remote, targetOf(task), `Fix all made no commit: ${refusal}`);
  context.log.info({ refusal }, refusal ? 'Fix all refused' : 'Fixes committed');
}

/** Each becomes a task of its own, so that it waits for its turn on its pull request. */
async function findReruns(remote: Remote, task: RerunTask): Promise<ReviewTask[]> {
  const runs = await readCheckRuns(remote, task.head);
  const subjects: Subject[] =
    runs.length > 0
      ? [...new Map(runs.map(({ subject }) => [subjectKey(subject), subject])).values()]
      : (await openPullRequestsAt(remote, task.head)).map((number) => ({ kind: 'pull-request', number }));
  return subjects.map((subject) => ({ ...task, ...subject, rerun: true }));
}

function targetOf(task: ReviewTask | FixAllTask): CheckTarget {
  const { head, delivery } = task;
  if (task.kind === 'fix-all') return { subject: { kind: 'pull-request', number: task.number }, head, delivery };
  return { subject: task, head, delivery, rerun: task.rerun };
}

function optionsFor({ runner }: TaskContext): ReviewOptions {
  return { learn: true, runner };
}

function logVerdict({ log }: TaskContext, review: Review): void {
  const { verdict, checkedFiles, oldFindings } = review;
  log.info({ verdict, checkedFiles, reported: allFindings(review).length, oldFindings }, 'Reviewed');
}
