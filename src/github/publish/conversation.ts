import pLimit from 'p-limit';
import type { ReportedFinding } from '../../review/review.js';
import type { Remote } from '../client.js';
import { refusalOf } from '../faults.js';
import type { PullRequest } from '../read/pull-request.js';
import type { NewComment, Plan } from './plan.js';
import { editThread, retireThread, type Thread } from './threads.js';

/** The findings whose comments GitHub would not take. */
export interface Refused {
  readonly findings: readonly ReportedFinding[];
  readonly reason: string;
}

/** Larger reviews have been seen to time out. */
const COMMENTS_PER_REVIEW = 30;
const WRITES_AT_ONCE = 3;
/** A review cannot be deleted, so it says nothing that stops being true when its comments go. */
const REVIEW_BODY = 'linephant has reviewed the style of this change.\n\n<!-- linephant:v1 -->';
/** Version 0.1 counted them. */
const COUNTING_BODY = /^[\d,]+ notes? on this change.*\s+<!-- linephant:v1 -->\s*$/;

/** Old threads are seen to first, so that a new suggestion never overlaps one that is on its way out. */
export async function applyPlan(remote: Remote, pull: PullRequest, plan: Plan): Promise<Refused | undefined> {
  // First, because a review is found through its comments.
  await writeAll(countingReviews(plan.retired).map((id) => () => rewordReview(remote, pull, id)));
  await writeAll([
    ...plan.edits.map((edit) => () => editThread(remote, edit.thread, edit.body)),
    ...plan.retired.map((thread) => () => retireThread(remote, thread)),
  ]);
  for (let sent = 0; sent < plan.comments.length; sent += COMMENTS_PER_REVIEW) {
    const refusal = await refusalOf(postReview(remote, pull, plan.comments.slice(sent, sent + COMMENTS_PER_REVIEW)));
    if (refusal)
      return { findings: plan.comments.slice(sent).flatMap(({ findings }) => findings), reason: refusal.message };
  }
  return undefined;
}

/** After a failure no more writes start, and those under way are awaited, so that none races the next try. */
async function writeAll(writes: readonly (() => Promise<void>)[]): Promise<void> {
  const limit = pLimit(WRITES_AT_ONCE);
  const errors: unknown[] = [];
  const attempt = async (write: () => Promise<void>): Promise<void> => {
    if (errors.length === 0) await write().catch((error) => errors.push(error));
  };
  await Promise.all(writes.map((write) => limit(attempt, write)));
  if (errors.length > 0) throw errors[0];
}

async function postReview(remote: Remote, pull: PullRequest, comments: readonly NewComment[]): Promise<void> {
  await remote.octokit.rest.pulls.createReview({
    ...remote.repository,
    pull_number: pull.number,
    commit_id: pull.head.sha,
    event: 'COMMENT',
    body: REVIEW_BODY,
    comments: comments.map(({ path, lines: { first, last }, body }) => ({
      path,
      body,
      line: last,
      side: 'RIGHT',
      ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    })),
  });
}

function countingReviews(threads: readonly Thread[]): number[] {
  const reviews = threads.flatMap(({ comment }) => comment.pullRequestReview ?? []);
  return [
    ...new Set(reviews.filter(({ body }) => COUNTING_BODY.test(body)).map((each) => Number(each.fullDatabaseId))),
  ];
}

async function rewordReview({ octokit, repository }: Remote, pull: PullRequest, id: number): Promise<void> {
  await refusalOf(
    octokit.rest.pulls.updateReview({ ...repository, pull_number: pull.number, review_id: id, body: REVIEW_BODY }),
  );
}
