import { reviewChange, type ReviewOptions } from '../review/review-change.js';
import type { Review } from '../review/review.js';
import { ProgressTimer } from './announce.js';
import type { Remote } from './client.js';
import { classifyFailure, CommentsFault, GitHubFault, isLongWait, isRefusal, TRANSIENT } from './faults.js';
import { fixAll } from './fix-all.js';
import { findOpenPullRequests, findRepositories, findRequestedReview } from './follow-ups.js';
import { findReruns, findUncheckedHead } from './follow-ups.js';
import { inAdvance } from './in-advance.js';
import { checkResultFor } from './publish/check-result.js';
import { cancelCheckRuns, ensureCheckRun, isVerdict, noteOnCheckRun, readRunsOf } from './publish/check-run.js';
import { readCheckRuns, type CheckResult, type CheckRun, type CheckTarget } from './publish/check-run.js';
import { allFindings } from './publish/plan.js';
import { publishReview, reviewPullRequest } from './pull-request-review.js';
import { readMergeGroupChange, startReading } from './read/change.js';
import { readPullRequest, type PullRequest } from './read/pull-request.js';
import { checkTargetOf, type TaskContext } from './task-context.js';
import type { FixAllTask, PullRequestTask, ReviewTask, GitHubTask } from './task.js';

interface CheckWriter {
  /** Reads the check runs now, so that the first `publish` need not. */
  prepare(): void;
  publish(result: CheckResult): Promise<void>;
}

/**
 * Doing a task twice, or again after any failure, equals doing it once. Resolves to the tasks that follow from it.
 * @throws CommentsFault where the verdict is given, and only comments are missing.
 */
export async function performTask(task: GitHubTask, context: TaskContext): Promise<GitHubTask[]> {
  const { app } = context;
  if (task.kind === 'deferred') {
    if (task.review.only === 'check') app.limitsOf(task.installation).assertHasSpareCalls();
    return [task.review];
  }
  if (task.kind === 'installation') return findRepositories(app.client(task.installation, context), task);
  if (task.kind === 'backfill') app.limitsOf(task.installation).assertHasSpareCalls();

  const remote = await app.remote(task, context);
  try {
    switch (task.kind) {
      case 'backfill':
        return await findOpenPullRequests(remote, task, context.backfillPauseMs ?? 0);
      case 'rerun':
        return await findReruns(remote, task);
      case 'command':
        return await performCommand(findRequestedReview(remote, task), context);
      case 'fix-all':
        return await performFixAll(remote, task, context);
      default:
        return await performReview(remote, task, context);
    }
  } catch (error) {
    // An event can arrive before all of GitHub knows what it is about.
    const isUnknown = isRefusal(error) && error.code === 404 && !(error instanceof CommentsFault);
    throw isUnknown ? new GitHubFault(error.message, TRANSIENT, error.code) : error;
  }
}

async function performReview(remote: Remote, task: ReviewTask, context: TaskContext): Promise<GitHubTask[]> {
  const target = checkTargetOf(task);
  if (task.only === 'check' && (await readRunsOf(remote, target)).slice(0, 1).some(isVerdict)) return [];
  const progress = new ProgressTimer(remote, task, context);
  const check = checkWriter(remote, target, progress);
  try {
    if (task.kind === 'merge-group') {
      const change = await readMergeGroupChange(remote, task.base, task.head);
      const review = await reviewChange(change, optionsFor(context));
      await check.publish(checkResultFor(review, { mergeBaseSha: change.mergeBaseSha }));
      logVerdict(context, review);
      return [];
    }
    const moved = await checkPullRequest(remote, task, context, check);
    if (!moved) return [];
    await progress.stop();
    await cancelCheckRuns(remote, target);
    context.log.info('Skipped: the pull request has closed or changed');
    return await findUncheckedHead(remote, task, moved);
  } finally {
    await progress.stop();
  }
}

function checkWriter(remote: Remote, target: CheckTarget, progress: ProgressTimer): CheckWriter {
  let prepared: (() => Promise<CheckRun[]> | undefined) | undefined;
  return {
    prepare() {
      prepared = progress.readAhead(() => readCheckRuns(remote, target.head));
    },
    async publish(result) {
      await progress.stop();
      const known = prepared?.();
      prepared = undefined;
      await ensureCheckRun(remote, target, result, await known);
    },
  };
}

/** Resolves to the pull request, with nothing published, if it has closed or changed. */
async function checkPullRequest(
  remote: Remote,
  task: PullRequestTask,
  context: TaskContext,
  check: CheckWriter,
): Promise<PullRequest | undefined> {
  const { number, head, baseRef, baseSha } = task;
  const reading = readPullRequest(remote, number);
  const isWanted = inAdvance(reading.then((pull) => pull.isOpen && pull.head.sha === head));
  const early = baseRef === undefined ? undefined : startReading(remote, { number, head, baseRef, baseSha }, isWanted);
  const pull = await reading;
  const isCurrent = pull.head.sha === task.head;
  if (!isCurrent && task.happenedAt > pull.updatedAt) {
    throw new GitHubFault('GitHub does not show the pushed commit in the pull request yet', TRANSIENT);
  }
  if (!pull.isOpen || !isCurrent) return pull;

  const reviewed = await reviewPullRequest(remote, pull, optionsFor(context), early);
  const hasVerdict = task.only === 'comments';
  // Comments that come after the verdict may take any time, in which the runs would go out of date.
  if (!hasVerdict) check.prepare();
  const published = await publishReview(remote, reviewed, {
    publishCheck: check.publish,
    hasVerdict,
    isBackfill: task.only === 'check',
    // After a single failure the comments are soon tried again, and annotations cannot be taken back.
    annotatesAfter: (error) => hasVerdict || isRefusal(error) || isLongWait(classifyFailure(error)),
  });
  if (!published) return readPullRequest(remote, task.number);
  logVerdict(context, reviewed.review);
  if (published.commentsFault) throw published.commentsFault;
  if (published.refused) context.log.warn({ reason: published.refused.reason }, 'Comments refused; annotating instead');
  return undefined;
}

async function performCommand(finding: Promise<GitHubTask[]>, { log }: TaskContext): Promise<GitHubTask[]> {
  const reviews = await finding;
  if (reviews.length === 0) log.info('Ignored a command: the pull request is closed, or the sender may not push');
  return reviews;
}

async function performFixAll(remote: Remote, task: FixAllTask, context: TaskContext): Promise<GitHubTask[]> {
  const refusal = await fixAll(remote, task, optionsFor(context));
  if (refusal) await noteOnCheckRun(remote, checkTargetOf(task), `Fix all made no commit: ${refusal}`);
  context.log.info({ refusal }, refusal ? 'Fix all refused' : 'Fixes committed');
  return [];
}

function optionsFor({ runner }: TaskContext): ReviewOptions {
  return { learn: true, runner };
}

function logVerdict({ log }: TaskContext, review: Review): void {
  const { verdict, checkedFiles, oldFindings } = review;
  log.info({ verdict, checkedFiles, reported: allFindings(review).length, oldFindings }, 'Reviewed');
}
