import { isRefusal } from '../github/faults.js';
import { checkResultFor } from '../github/publish/check-result.js';
import type { CheckResult } from '../github/publish/check-run.js';
import { allFindings } from '../github/publish/plan.js';
import { type PullRequestReview, reviewPullRequest } from '../github/pull-request-review.js';
import { readMergeGroupChange, readPushChange, type RemoteChange } from '../github/read/change.js';
import { readPullRequest } from '../github/read/pull-request.js';
import { postWithToken, type TokenRemote } from '../github/with-token.js';
import { reviewChange, type ReviewOptions } from '../review/review-change.js';
import type { ReportedFinding, Review } from '../review/review.js';
import type { PullRequestSubject, Subject } from './event.js';

export interface Outcome {
  readonly review: Review;
  readonly check: CheckResult;
  /** The findings that neither a comment nor a check run shows. */
  readonly unposted: readonly ReportedFinding[];
  /** The token could have been allowed to post, and was not. */
  readonly lacksPermission?: boolean;
}

/** Reads the change through the API, as the App does, so the depth and the commit of the checkout do not matter. */
export async function reviewSubject(
  remote: TokenRemote,
  subject: Exclude<Subject, { kind: 'whole-project' | 'nothing' }>,
  options: ReviewOptions,
): Promise<Outcome> {
  if (subject.kind === 'pull-request') return reviewPull(remote, subject, options);
  const change = await (subject.kind === 'push'
    ? readPushChange(remote, subject)
    : readMergeGroupChange(remote, subject.base, subject.head));
  return reviewCommits(change, options);
}

async function reviewPull(remote: TokenRemote, subject: PullRequestSubject, options: ReviewOptions): Promise<Outcome> {
  let reviewed: PullRequestReview | undefined;
  try {
    const pull = await readPullRequest(remote, subject.number);
    // After a later push, this job still stands for its own commit, and the comments are the next job's.
    if (pull.isOpen && pull.head.sha === subject.head) reviewed = await reviewPullRequest(remote, pull, options);
  } catch (error) {
    // A new repository's token may read its contents and nothing else.
    if (!isRefusal(error)) throw error;
    return {
      ...(await reviewCommits(await readPushChange(remote, subject), options)),
      lacksPermission: subject.mayPost,
    };
  }
  if (!reviewed) return reviewCommits(await readPushChange(remote, subject), options);

  const { review, mergeBaseSha } = reviewed;
  const posted = subject.mayPost ? await postWithToken(remote, reviewed) : undefined;
  if (!posted) return withoutPosting(review, mergeBaseSha);
  const { check, plan, refused, checkRefusal } = posted;
  const unposted = checkRefusal ? [...plan.annotated, ...(refused?.findings ?? [])] : [];
  return { review, check, unposted, lacksPermission: !!refused && !!checkRefusal };
}

async function reviewCommits(change: RemoteChange, options: ReviewOptions): Promise<Outcome> {
  return withoutPosting(await reviewChange(change, options), change.mergeBaseSha);
}

function withoutPosting(review: Review, mergeBaseSha: string): Outcome {
  return { review, check: checkResultFor(review, { mergeBaseSha }), unposted: allFindings(review) };
}
