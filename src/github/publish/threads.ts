import type { LineRange } from '../../review/change.js';
import type { Remote } from '../client.js';
import { refusalOf } from '../faults.js';
import { fingerprintsIn, retiredBody } from './comment.js';

/** A review thread that linephant began. */
export interface Thread {
  readonly id: string;
  readonly path: string;
  /** Undefined once a push has outdated it. */
  readonly lines: LineRange | undefined;
  readonly isResolved: boolean;
  readonly hasReplies: boolean;
  /** Empty once the thread is retired. */
  readonly fingerprints: readonly string[];
  readonly comment: PostedComment;
}

interface PostedComment {
  readonly id: string;
  readonly fullDatabaseId: string;
  readonly body: string;
  readonly viewerDidAuthor: boolean;
  /** Null for an account that was deleted. */
  readonly author?: { readonly __typename: string; readonly login: string } | null;
  readonly isMinimized: boolean;
  readonly pullRequestReview?: { readonly fullDatabaseId: string; readonly body: string } | null;
}

interface ThreadNode {
  readonly id: string;
  readonly path: string;
  readonly line: number | null;
  readonly startLine: number | null;
  readonly isOutdated: boolean;
  readonly isResolved: boolean;
  readonly comments: { readonly nodes: readonly PostedComment[] };
}

interface ThreadPage {
  readonly nodes: readonly ThreadNode[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id path line startLine isOutdated isResolved
          comments(first: 2) {
            nodes {
              id fullDatabaseId body viewerDidAuthor author { __typename login } isMinimized
              pullRequestReview { fullDatabaseId body }
            }
          }
        }
      }
    }
  }
}`;
const RESOLVE = 'mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }';
const MINIMISE = `mutation ($id: ID!) {
  minimizeComment(input: { subjectId: $id, classifier: OUTDATED }) { clientMutationId }
}`;

export async function readThreads(remote: Remote, number: number): Promise<Thread[]> {
  const { octokit, repository } = remote;
  const threads: Thread[] = [];
  let page: ThreadPage | undefined;
  do {
    const answer = await octokit.graphql<{ repository: { pullRequest: { reviewThreads: ThreadPage } } }>(THREADS, {
      ...repository,
      number,
      after: page?.pageInfo.endCursor,
    });
    page = answer.repository.pullRequest.reviewThreads;
    threads.push(...page.nodes.flatMap(markedThread));
  } while (page.pageInfo.hasNextPage);
  const isOwn = await ownCommentTest(remote, threads);
  return threads.filter(({ comment }) => isOwn(comment));
}

/**
 * Anyone can copy a marker, so the author counts. GitHub does not promise `viewerDidAuthor` for an App's token; there the
 * bot's name decides. A person can have the same name, but is never a `Bot`.
 */
async function ownCommentTest(
  remote: Remote,
  threads: readonly Thread[],
): Promise<(comment: PostedComment) => boolean> {
  const botOf = ({ author }: PostedComment): string | undefined =>
    author?.__typename === 'Bot' ? author.login : undefined;
  const isInDoubt = threads.some(({ comment }) => !comment.viewerDidAuthor && botOf(comment) !== undefined);
  const login = isInDoubt ? await remote.login() : undefined;
  // GraphQL spells a bot's name without the suffix in most places.
  const isOwnBot = (name?: string): boolean => name !== undefined && `${name.replace(/\[bot]$/, '')}[bot]` === login;
  return (comment) => comment.viewerDidAuthor || isOwnBot(botOf(comment));
}

function markedThread({ id, path, line, startLine, isOutdated, isResolved, comments }: ThreadNode): Thread[] {
  const [comment, reply] = comments.nodes;
  const fingerprints = comment && fingerprintsIn(comment.body);
  if (!fingerprints) return [];
  const lines = isOutdated || line === null ? undefined : { first: startLine ?? line, last: line };
  return [{ id, path, lines, isResolved, hasReplies: reply !== undefined, fingerprints, comment }];
}

export async function editThread({ octokit, repository }: Remote, thread: Thread, body: string): Promise<void> {
  await refusalOf(octokit.rest.pulls.updateReviewComment({ ...repository, comment_id: commentId(thread), body }));
}

/**
 * Closes a thread whose findings are gone. It is marked before it is resolved, which tells it from one that a person
 * resolved, and lets a run that was cut off in between finish the job.
 */
export async function retireThread(remote: Remote, thread: Thread): Promise<void> {
  const { octokit, repository, app } = remote;
  const mayResolve = app?.mayPush ?? true;
  if (thread.fingerprints.length > 0 && (mayResolve || thread.hasReplies)) {
    await editThread(remote, thread, retiredBody(thread.comment.body));
  }
  if (mayResolve && !(await refusalOf(octokit.graphql(RESOLVE, { id: thread.id })))) return;
  await refusalOf(
    thread.hasReplies
      ? octokit.graphql(MINIMISE, { id: thread.comment.id })
      : octokit.rest.pulls.deleteReviewComment({ ...repository, comment_id: commentId(thread) }),
  );
}

function commentId({ comment }: Thread): number {
  return Number(comment.fullDatabaseId);
}
