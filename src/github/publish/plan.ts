import { stopsLinting } from '../../lint/finding.js';
import type { LineRange } from '../../review/change.js';
import { contains } from '../../review/git-lines.js';
import { join, joinNeighbours } from '../../review/join-remarks.js';
import type { Remark, ReportedFinding, Review } from '../../review/review.js';
import { commentBody, hasExplanation, hasSuggestion, LONGEST_BODY, needsEdit } from './comment.js';
import { matchThreads, type Matching } from './matching.js';
import { byPriority } from './priority.js';
import type { Thread } from './threads.js';

export interface NewComment extends Pick<Remark, 'path' | 'lines' | 'findings'> {
  readonly body: string;
}

/** What it takes to make a pull request's threads match a review. Each finding has one place in it. */
export interface Plan {
  readonly comments: readonly NewComment[];
  readonly edits: readonly { readonly thread: Thread; readonly body: string }[];
  readonly retired: readonly Thread[];
  /** The findings that no comment shows in the diff. */
  readonly annotated: readonly ReportedFinding[];
  /** How many findings stand in threads that a person has resolved. */
  readonly dismissed: number;
}

export function planComments(review: Review, threads: readonly Thread[], isDraft: boolean): Plan {
  const { remarks } = review;
  const matching = matchThreads(remarks, threads);
  const { findingsOf, threadOf } = matching;
  if (!isDraft) for (const thread of findingsOf.keys()) if (needsReplacing(thread, matching)) matching.release(thread);

  const { bodies, carried } = bodiesOfLiveThreads(remarks, matching);
  const fresh = remarks.map((remark) => {
    const findings = remark.findings.filter((finding) => !threadOf.has(finding));
    return findings.length > 0 && !carried.has(remark) ? { ...remark, findings } : undefined;
  });
  const isInDoubt = doubtIn(review);
  const unmatched = threads.filter((thread) => !findingsOf.has(thread) && !isPutAway(thread));
  const standing = findingsOf.size + unmatched.filter(isInDoubt).length;
  const room = isDraft ? 0 : Math.max(0, review.settings.maxComments - standing);
  const comments = chooseComments(joinNeighbours(fresh, deservesComment), room);

  const isDismissed = (thread: Thread): boolean => thread.isResolved && !wasCommitted(thread, matching);
  const inComment = new Set([...carried, ...comments].flatMap(({ findings }) => findings));
  const isShown = (finding: ReportedFinding): boolean => {
    const thread = threadOf.get(finding);
    return thread ? isLive(thread) || isDismissed(thread) : inComment.has(finding);
  };
  return {
    comments,
    edits: [...bodies]
      .filter(([thread, body]) => needsEdit(thread.comment.body, body))
      .map(([thread, body]) => ({ thread, body })),
    retired: unmatched.filter((thread) => !isInDoubt(thread)),
    annotated: allFindings(review).filter((finding) => !isShown(finding)),
    dismissed: [...threadOf.values()].filter(isDismissed).length,
  };
}

export function allFindings(review: Review): ReportedFinding[] {
  return review.remarks.flatMap((remark) => remark.findings);
}

/**
 * A push to one line outdates a whole thread, and a comment cannot be moved or shortened. So the rest of a shared
 * thread gets a new one, and keeps its suggestion. A thread with a reply, or one of version 0.1, is left where it is.
 */
function needsReplacing(thread: Thread, matching: Matching): boolean {
  if (thread.isResolved || thread.hasReplies || !hasExplanation(thread.comment.body)) return false;
  const remarks = matching.remarksOf(thread);
  if (!thread.lines) return remarks.length > 1 || hasLostFindings(thread, matching);
  const hasShrunk = lengthOf(spanOf(remarks)) < lengthOf(thread.lines);
  return hasShrunk && remarks.some(({ suggestion }) => suggestion);
}

/** GitHub resolves a thread when its suggestion is committed. That does not dismiss the findings that it left. */
function wasCommitted(thread: Thread, matching: Matching): boolean {
  return !thread.lines && hasSuggestion(thread.comment.body) && hasLostFindings(thread, matching);
}

function hasLostFindings(thread: Thread, { findingsOf }: Matching): boolean {
  return findingsOf.get(thread)!.length < thread.fingerprints.length;
}

/** What each open thread should say now, and the remarks whose suggestions and new findings those threads carry. */
function bodiesOfLiveThreads(
  remarks: readonly Remark[],
  matching: Matching,
): { bodies: Map<Thread, string>; carried: Set<Remark> } {
  const { findingsOf, threadOf } = matching;
  const bodies = new Map<Thread, string>();
  const carried = new Set<Remark>();
  const live = [...findingsOf.keys()].filter(isLive).sort((a, b) => lengthOf(b.lines!) - lengthOf(a.lines!));
  for (const thread of live) {
    const lines = spanOf(matching.remarksOf(thread));
    const within = remarks.filter((remark) => remark.path === thread.path && contains(lines, remark.lines));
    const joined = within.length > 0 && !within.some((remark) => carried.has(remark)) ? join(within) : undefined;
    const findings = joined?.findings.filter((finding) => (threadOf.get(finding) ?? thread) === thread);
    const body = joined && commentBody({ ...joined, findings: findings! });
    if (body && canCarry(thread, lines, body)) {
      bodies.set(thread, body);
      within.forEach((remark) => carried.add(remark));
    } else {
      const { block } = matching.remarksOf(thread)[0];
      const isShown = block && contains(block, lines);
      bodies.set(thread, commentBody({ findings: findingsOf.get(thread)!, lines, block: isShown ? block : undefined }));
    }
  }
  return { bodies, carried };
}

/**
 * A suggestion replaces the lines of its thread, so a thread on other lines must give it up. One that already says the
 * right thing keeps it, as GitHub may not have moved it with the push yet.
 */
function canCarry(thread: Thread, lines: LineRange, body: string): boolean {
  if (lengthOf(thread.lines!) !== lengthOf(lines) || body.length > LONGEST_BODY) return false;
  return thread.lines!.first === lines.first || !needsEdit(thread.comment.body, body);
}

/** An open thread can block a merge, which a warning with nothing to click is not worth. */
function deservesComment({ block, findings }: Remark): boolean {
  return block !== undefined && findings.some(({ severity, isSuggested }) => severity === 'error' || isSuggested);
}

/** In the order of the diff. */
function chooseComments(candidates: readonly Remark[], room: number): NewComment[] {
  const bodies = new Map<Remark, string>();
  for (const remark of byPriority(candidates, ({ findings }) => findings)) {
    if (bodies.size >= room) break;
    const body = commentBody(remark);
    if (body.length <= LONGEST_BODY) bodies.set(remark, body);
  }
  return candidates
    .filter((remark) => bodies.has(remark))
    .map((remark) => ({
      path: remark.path,
      lines: remark.lines,
      findings: remark.findings,
      body: bodies.get(remark)!,
    }));
}

/** A file that could not be read this time has not lost its findings, so its threads wait for the next push. */
function doubtIn(review: Review): (thread: Thread) => boolean {
  const paths = new Set([...review.unchecked, ...allFindings(review).filter(stopsLinting)].map(({ path }) => path));
  const readNothing = review.unchecked.length > 0 && review.checkedFiles === 0;
  const found = new Set(allFindings(review).map(({ fingerprint }) => fingerprint));
  return (thread) =>
    isLive(thread) &&
    thread.fingerprints.length > 0 &&
    !thread.fingerprints.some((fingerprint) => found.has(fingerprint)) &&
    (readNothing || paths.has(undefined) || paths.has(thread.path));
}

function isLive(thread: Thread): boolean {
  return !thread.isResolved && thread.lines !== undefined;
}

function isPutAway(thread: Thread): boolean {
  return thread.isResolved || (thread.comment.isMinimized && thread.fingerprints.length === 0);
}

function spanOf(remarks: readonly Remark[]): LineRange {
  return { first: remarks[0].lines.first, last: remarks.at(-1)!.lines.last };
}

function lengthOf({ first, last }: LineRange): number {
  return last - first + 1;
}
