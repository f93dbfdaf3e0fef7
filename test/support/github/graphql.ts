import { readFileSync } from 'node:fs';
import { buildClientSchema, graphqlSync, type GraphQLSchema } from 'graphql';
import { requireWrite, type Caller } from './access.js';
import type { Pull } from './pull.js';
import { Refusal } from './refusal.js';
import type { Repository } from './repository.js';
import type { ReviewComment } from './review-comment.js';
import type { StandIn } from './stand-in.js';

export interface GraphqlRequest {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
}

interface CommitInput {
  branch: { repositoryNameWithOwner: string; branchName: string };
  expectedHeadOid: string;
  message: { headline: string; body?: string };
  fileChanges: { additions: { path: string; contents: string }[] };
}

const LONGEST_TEXT = 512_000;

let published: GraphQLSchema | undefined;

/** It takes a while to load, once. */
export function publishedSchema() {
  const read = () => JSON.parse(readFileSync('node_modules/@octokit/graphql-schema/schema.json', 'utf8'));
  return (published ??= buildClientSchema(read(), { assumeValid: true }));
}

/** Runs a request on GitHub's published schema, so that only what GitHub would take is taken. */
export function answerGraphql(github: StandIn, caller: Caller, { query, variables }: GraphqlRequest) {
  const rootValue = rootFor(github, caller, query);
  const { data, errors } = graphqlSync({
    schema: publishedSchema(),
    source: query,
    variableValues: variables,
    rootValue,
  });
  const typeOf = (cause: unknown) => (cause instanceof Refusal ? String(cause.status) : undefined);
  return {
    data,
    errors: errors?.map(({ message, path, originalError }) => ({ type: typeOf(originalError), message, path })),
  };
}

function rootFor(github: StandIn, caller: Caller, query: string) {
  const repositoryNamed = (name: string) => github.repositoryFor(caller, name) ?? missing(name);
  const viewer = github.knowsBotsAsViewers || !isBot(caller.login) ? caller : { ...caller, login: '' };
  const commentWith = (prefix: string, id: string) => {
    const pulls = [...github.repositories.values()].flatMap((repository) => repository.pulls);
    return pulls.flatMap((pull) => pull.comments).find((comment) => `${prefix}_${comment.id}` === id) ?? missing(id);
  };
  return {
    viewer: { login: caller.login },

    repository({ owner, name }: { owner: string; name: string }) {
      const repository = repositoryNamed(`${owner}/${name}`);
      // One git process for all the blobs that the query names.
      repository.git.blobs(query.match(/\b[0-9a-f]{40}\b/g) ?? []);
      return {
        object: ({ oid }: { oid: string }) => blobNode(repository, oid),
        pullRequest: ({ number }: { number: number }) =>
          pullNode(repository.pulls[number - 1] ?? missing(number), viewer),
      };
    },

    resolveReviewThread({ input }: { input: { threadId: string } }) {
      requireWrite(caller, 'contents', 'FORBIDDEN');
      const comment = commentWith('PRRT', input.threadId);
      comment.isResolved = true;
      return { thread: threadNode(comment, caller) };
    },

    minimizeComment({ input }: { input: { subjectId: string } }) {
      requireWrite(caller, 'pull_requests', 'FORBIDDEN');
      commentWith('PRRC', input.subjectId).isMinimized = true;
      return {};
    },

    createCommitOnBranch({ input }: { input: CommitInput }) {
      requireWrite(caller, 'contents', 'FORBIDDEN');
      return { commit: { oid: commitOnBranch(repositoryNamed(input.branch.repositoryNameWithOwner), input) } };
    },
  };
}

function commitOnBranch(repository: Repository, { branch, expectedHeadOid, message, fileChanges }: CommitInput) {
  const pull =
    repository.pulls.find((pull) => pull.branch === branch.branchName && !pull.isFork) ?? missing(branch.branchName);
  if (pull.head !== expectedHeadOid)
    throw new Refusal('STALE_DATA', `Expected branch to point to "${expectedHeadOid}"`);
  const files = fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, 'base64')]);
  pull.push(Object.fromEntries(files), { message: `${message.headline}\n\n${message.body ?? ''}` });
  if (repository.github.webhookUrl) void repository.github.deliver(pull.event('synchronize'));
  return pull.head;
}

/** Its text is as unfaithful as GitHub's may be: cut short, with no byte order mark, and with bad bytes replaced. */
function blobNode(repository: Repository, oid: string) {
  const [bytes] = repository.git.blobs([oid]);
  if (!bytes) return null;
  const text = bytes.subarray(0, 8000).includes(0) ? null : new TextDecoder().decode(bytes.subarray(0, LONGEST_TEXT));
  return { __typename: 'Blob', oid, text };
}

function pullNode(pull: Pull, caller: Caller) {
  const threads = pull.comments.map((comment) =>
    threadNode(
      comment,
      caller,
      pull.reviews.find(({ comments }) => comments.includes(comment)),
    ),
  );
  return { reviewThreads: connection(threads) };
}

function threadNode(comment: ReviewComment, caller: Caller, review?: Pull['reviews'][number]) {
  const { id, path, body, author, line, startLine, isOutdated, isResolved, isMinimized } = comment;
  const first = {
    id: `PRRC_${id}`,
    fullDatabaseId: String(id),
    body,
    isMinimized,
    pullRequestReview: review && { fullDatabaseId: String(review.id), body: review.body },
    viewerDidAuthor: author === caller.login,
    author: { __typename: isBot(author) ? 'Bot' : 'User', login: author.replace('[bot]', '') },
  };
  const replies = comment.replies.map((body, index) => ({
    id: `PRRC_${id}_${index}`,
    body,
    isMinimized: false,
    viewerDidAuthor: false,
  }));
  const lines = isOutdated ? {} : { line, startLine: startLine < line ? startLine : null };
  return { id: `PRRT_${id}`, path, isOutdated, isResolved, ...lines, comments: connection([first, ...replies]) };
}

function isBot(login: string) {
  return login.endsWith('[bot]');
}

function connection(nodes: readonly object[]) {
  return ({ first, after }: { first?: number; after?: string | null }) => {
    if (!first || first > 100) throw new Refusal('EXCESSIVE_PAGINATION', 'A connection needs a `first` of at most 100');
    const end = Number(after ?? 0) + first;
    return {
      nodes: nodes.slice(end - first, end),
      pageInfo: { hasNextPage: end < nodes.length, endCursor: String(end) },
    };
  };
}

function missing(name: string | number): never {
  throw new Refusal('NOT_FOUND', `Could not resolve to a node: ${name}`);
}
