import { waitAtMost } from '../jobs/wait-at-most.js';
import { reviewChange, type ReviewOptions } from '../review/review-change.js';
import type { Review } from '../review/review.js';
import type { Remote } from './client.js';
import { classifyFailure, CommentsFault } from './faults.js';
import { checkResultFor } from './publish/check-result.js';
import type { CheckResult } from './publish/check-run.js';
import { applyPlan, type Refused } from './publish/conversation.js';
import { planComments, type Plan } from './publish/plan.js';
import { readThreads, type Thread } from './publish/threads.js';
import { readPullRequestChange, type EarlyReads } from './read/change.js';
import { readPullRequest, type PullRequest } from './read/pull-request.js';

/** How long the verdict waits for the comments, so that usually both appear together. */
const COMMENTS_FIRST_MS = 2000;

export interface PullRequestReview {
  readonly pull: PullRequest;
  readonly review: Review;
  readonly mergeBaseSha: string;
}

/** What a pull request has been told, or would be. */
export interface PublishedReview {
  readonly plan: Plan;
  readonly check: CheckResult;
  readonly refused?: Refused;
  /** Why comments are missing that another try could post. */
  readonly commentsFault?: CommentsFault;
}

export interface PublishOptions {
  /** It may be called twice, the second time with findings whose comments failed. */
  publishCheck(result: CheckResult): Promise<void>;
  /** Whether the findings become annotations after this failure of their comments. */
  annotatesAfter(fault: CommentsFault): boolean;
  /** An earlier try has published the check. */
  readonly hasVerdict?: boolean;
  /** Threads are neither read nor written. */
  readonly isBackfill?: boolean;
}

export async function reviewPullRequest(
  remote: Remote,
  pull: PullRequest,
  options: ReviewOptions,
  early?: EarlyReads,
): Promise<PullRequestReview> {
  const change = await readPullRequestChange(remote, pull, early);
  return { pull, review: await reviewChange(change, options), mergeBaseSha: change.mergeBaseSha };
}

/** What a first review of the pull request would say. */
export function preview({ pull, review, mergeBaseSha }: PullRequestReview): PublishedReview {
  const plan = planComments(review, [], pull.isDraft);
  return { plan, check: checkResultFor(review, { mergeBaseSha, plan, isDraft: pull.isDraft }) };
}

/**
 * Makes the threads and the check run match the review. The check is published whatever becomes of the comments.
 * Undefined, with nothing written, if the pull request has closed or changed.
 */
export async function publishReview(
  remote: Remote,
  { pull, review, mergeBaseSha }: PullRequestReview,
  { publishCheck, annotatesAfter, hasVerdict, isBackfill }: PublishOptions,
): Promise<PublishedReview | undefined> {
  const [now, threads] = await Promise.all([
    readPullRequest(remote, pull.number),
    isBackfill ? [] : tryReadThreads(remote, pull.number),
  ]);
  if (!now.isOpen || now.head.sha !== pull.head.sha || now.base.ref !== pull.base.ref) return undefined;

  const { isDraft, isFork } = now;
  const isUnread = threads instanceof CommentsFault;
  const plan = planComments(review, isUnread ? [] : threads, isDraft || isBackfill === true);
  const context = { mergeBaseSha, plan, isDraft, isBackfill, mayCommit: remote.app?.mayPush && !isFork };
  const posting = isUnread
    ? Promise.resolve(threads)
    : applyPlan(remote, pull, plan).catch((error: unknown) => new CommentsFault(error));
  if (!hasVerdict && !(await waitAtMost(COMMENTS_FIRST_MS, posting))) {
    // The comments are awaited after a failure too, so that none races the next try.
    await publishCheck(checkResultFor(review, context)).finally(() => posting);
  }

  const posted = await posting;
  const commentsFault = posted instanceof CommentsFault ? posted : undefined;
  const refused = posted instanceof CommentsFault ? unposted(plan, posted, annotatesAfter(posted)) : posted;
  const check = checkResultFor(review, { ...context, refused });
  await publishCheck(check);
  return { plan, refused, check, commentsFault };
}

/** A rate limit on reading stops the check run as well, so it is passed on. */
async function tryReadThreads(remote: Remote, number: number): Promise<Thread[] | CommentsFault> {
  try {
    return await readThreads(remote, number);
  } catch (error) {
    if (classifyFailure(error).kind === 'rate-limit') throw error;
    return new CommentsFault(error);
  }
}

function unposted({ comments }: Plan, { message }: CommentsFault, annotates: boolean): Refused | undefined {
  const findings = comments.flatMap((comment) => comment.findings);
  return annotates && findings.length > 0 ? { findings, reason: message } : undefined;
}
