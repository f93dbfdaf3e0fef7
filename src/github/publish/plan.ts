import { stopsLinting } from '../../lint/finding.js';
import type { LineRange } from '../../review/change.js';
import { contains } from '../../review/git-lines.js';
import { join, joinNeighbours } from '../../review/join-groups.js';
import type { FindingGroup, ReportedFinding, Review } from '../../review/review.js';
import { commentBody, hasExplanation, hasSuggestion, LONGEST_BODY, needsEdit } from './comment.js';
import { matchThreads, type Matching } from './matching.js';
import { byPriority } from './priority.js';
import type { Thread } from './threads.js';

export interface NewComment extends Pick<FindingGroup, 'path' | 'lines' | 'findings'> {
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
  const { groups } = review;
  const matching = matchThreads(groups, threads);
  const { findingsOf, threadOf } = matching;
  if (!isDraft) for (const thread of findingsOf.keys()) if (needsReplacing(thread, matching)) matching.release(thread);

  const { bodies, carried } = bodiesOfLiveThreads(groups, matching);
  const fresh = groups.map((group) => {
    const findings = group.findings.filter((finding) => !threadOf.has(finding));
    return findings.length > 0 && !carried.has(group) ? { ...group, findings } : undefined;
  });
  const isUnchecked = uncheckedIn(review);
  const unmatched = threads.filter((thread) => !findingsOf.has(thread) && !isClosed(thread));
  const standing = findingsOf.size + unmatched.filter(isUnchecked).length;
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
    retired: unmatched.filter((thread) => !isUnchecked(thread)),
    annotated: allFindings(review).filter((finding) => !isShown(finding)),
    dismissed: [...threadOf.values()].filter(isDismissed).length,
  };
}

export function allFindings(review: Review): ReportedFinding[] {
  return review.groups.flatMap((group) => group.findings);
}

/**
 * A push to one line outdates a whole thread, and a comment cannot be moved or shortened. So the rest of a shared
 * thread gets a new one, and keeps its suggestion. A thread with a reply, or one of version 0.1, is left where it is.
 */
function needsReplacing(thread: Thread, matching: Matching): boolean {
  if (thread.isResolved || thread.hasReplies || !hasExplanation(thread.comment.body)) return false;
  const groups = matching.groupsOf(thread);
  if (!thread.lines) return groups.length > 1 || hasLostFindings(thread, matching);
  const hasShrunk = lengthOf(spanOf(groups)) < lengthOf(thread.lines);
  return hasShrunk && groups.some(({ suggestion }) => suggestion);
}

/** GitHub resolves a thread when its suggestion is committed. That does not dismiss the findings that it left. */
function wasCommitted(thread: Thread, matching: Matching): boolean {
  return !thread.lines && hasSuggestion(thread.comment.body) && hasLostFindings(thread, matching);
}

function hasLostFindings(thread: Thread, { findingsOf }: Matching): boolean {
  return findingsOf.get(thread)!.length < thread.fingerprints.length;
}

/** What each open thread should say now, and the groups whose suggestions and new findings those threads carry. */
function bodiesOfLiveThreads(
  groups: readonly FindingGroup[],
  matching: Matching,
): { bodies: Map<Thread, string>; carried: Set<FindingGroup> } {
  const { findingsOf, threadOf } = matching;
  const bodies = new Map<Thread, string>();
  const carried = new Set<FindingGroup>();
  const live = [...findingsOf.keys()].filter(isLive).sort((a, b) => lengthOf(b.lines!) - lengthOf(a.lines!));
  for (const thread of live) {
    const lines = spanOf(matching.groupsOf(thread));
    const within = groups.filter((group) => group.path === thread.path && contains(lines, group.lines));
    const joined = within.length > 0 && !within.some((group) => carried.has(group)) ? join(within) : undefined;
    const findings = joined?.findings.filter((finding) => (threadOf.get(finding) ?? thread) === thread);
    const body = joined && commentBody({ ...joined, findings: findings! });
    if (body && canCarry(thread, lines, body)) {
      bodies.set(thread, body);
      within.forEach((group) => carried.add(group));
    } else {
      const { block } = matching.groupsOf(thread)[0];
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
function deservesComment({ block, findings }: FindingGroup): boolean {
  return block !== undefined && findings.some(({ severity, isSuggested }) => severity === 'error' || isSuggested);
}

/** In the order of the diff. */
function chooseComments(candidates: readonly FindingGroup[], room: number): NewComment[] {
  const bodies = new Map<FindingGroup, string>();
  for (const group of byPriority(candidates, ({ findings }) => findings)) {
    if (bodies.size >= room) break;
    const body = commentBody(group);
    if (body.length <= LONGEST_BODY) bodies.set(group, body);
  }
  return candidates
    .filter((group) => bodies.has(group))
    .map((group) => ({
      path: group.path,
      lines: group.lines,
      findings: group.findings,
      body: bodies.get(group)!,
    }));
}

/** A file that could not be read this time has not lost its findings, so its threads wait for the next push. */
function uncheckedIn(review: Review): (thread: Thread) => boolean {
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

function isClosed(thread: Thread): boolean {
  return thread.isResolved || (thread.comment.isMinimized && thread.fingerprints.length === 0);
}

function spanOf(groups: readonly FindingGroup[]): LineRange {
  return { first: groups[0].lines.first, last: groups.at(-1)!.lines.last };
}

function lengthOf({ first, last }: LineRange): number {
  return last - first + 1;
}
