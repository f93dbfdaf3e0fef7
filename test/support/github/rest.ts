import { posix } from 'node:path';
import { APP_ID, BOT, requireWrite, type Caller } from './access.js';
import { CheckRun, type CheckFields } from './checks.js';
import type { ReviewFields } from './pull.js';
import { notFound, unprocessable } from './refusal.js';
import type { Repository } from './repository.js';
import { validateBody } from './review-comment.js';
import type { StandIn } from './stand-in.js';

export interface Answer {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

interface AppRequest {
  readonly github: StandIn;
  readonly url: URL;
  readonly params: Readonly<Record<string, string>>;
  readonly body: ReviewFields & CheckFields & { name: string; head_sha: string };
}

export interface RepositoryRequest extends AppRequest {
  readonly caller: Caller;
  readonly repository: Repository;
}

const ok = (body: unknown): Answer => ({ status: 200, body });

/** The routes that take the App's own signature. */
export const APP_ROUTES: Record<string, (request: AppRequest) => Answer> = {
  'POST /app/installations/{installation_id}/access_tokens'({ github, params }) {
    const installation = Number(params.installation_id);
    if (![...github.repositories.values()].some((repository) => repository.installation === installation)) notFound();
    const permissions = { contents: github.contents, pull_requests: 'write', checks: 'write' } as const;
    const token = github.tokens.issue({ login: BOT, appId: APP_ID, installation, permissions });
    return { status: 201, body: { token, permissions, expires_at: new Date(Date.now() + 3_600_000).toISOString() } };
  },

  'GET /app': ({ github }) => ok(github.app.toRest()),

  'GET /app/installations': ({ github, url }) => page(url, github.app.installationsToRest()),

  'GET /app/hook/config': ({ github }) => ok(github.app.hookToRest()),

  'GET /app/hook/deliveries'({ github, url }) {
    const cursor = url.searchParams.get('cursor');
    const rest = github.webhooks.toRest().filter(({ id }) => cursor === null || id <= BigInt(cursor));
    const next = rest[pageSize(url)];
    return { ...ok(rest.slice(0, pageSize(url))), headers: next && linkTo(url, 'cursor', next.id) };
  },

  'POST /app/hook/deliveries/{delivery_id}/attempts'({ github, params }) {
    github.webhooks.redeliver(params.delivery_id);
    return { status: 202, body: {} };
  },
};

/** The routes that take an installation's token, and name no repository. */
export const INSTALLATION_ROUTES: Record<string, (request: AppRequest & { caller: Caller }) => Answer> = {
  'GET /installation/repositories'({ github, caller, url }) {
    const all = github.repositoriesOf(caller.installation!).map((repository) => repository.toRest());
    const { body, headers } = page(url, all);
    return { ...ok({ total_count: all.length, repositories: body }), headers };
  },
};

/** The routes below `/repos/{owner}/{repo}`. */
export const REPOSITORY_ROUTES: Record<string, (request: RepositoryRequest) => Answer> = {
  'GET /pulls'({ repository, url }) {
    const open = repository.pulls.filter(({ isOpen }) => isOpen).map((pull) => pull.toRest());
    return page(url, url.searchParams.get('direction') === 'asc' ? open : open.reverse());
  },

  'GET /pulls/{pull_number}': (request) => ok(pullOf(request).toRest()),

  'GET /pulls/{pull_number}/files': (request) =>
    slowDiff(request.github.slowDiffs.files) ?? page(request.url, pullOf(request).files),

  'POST /pulls/{pull_number}/reviews'(request) {
    requireWrite(request.caller, 'pull_requests');
    const { id, body, commit } = pullOf(request).addReview(request.caller.login, request.body);
    return ok({ id, body, commit_id: commit, state: 'COMMENTED' });
  },

  'PUT /pulls/{pull_number}/reviews/{review_id}'(request) {
    requireWrite(request.caller, 'pull_requests');
    const review = pullOf(request).reviews.find(({ id }) => id === Number(request.params.review_id)) ?? notFound();
    validateBody(request.body.body);
    review.body = request.body.body;
    return ok({ id: review.id, body: review.body });
  },

  'PATCH /pulls/comments/{comment_id}'(request) {
    const { comment } = commentOf(request);
    validateBody(request.body.body);
    comment.body = request.body.body;
    return ok({ id: comment.id, body: comment.body });
  },

  'DELETE /pulls/comments/{comment_id}'(request) {
    const { pull, comment } = commentOf(request);
    pull.comments = pull.comments.filter((other) => other !== comment);
    return { status: 204 };
  },

  'GET /commits'({ repository, url }) {
    const history = repository.git.history(repository.tip(url.searchParams.get('sha')!));
    return page(
      url,
      history.map((sha) => ({ sha })),
    );
  },

  'GET /compare/{basehead}'({ github, repository, params }) {
    const [base, head] = params.basehead.split('...').map((ref) => repository.tip(ref));
    const { mergeBase, files } = repository.compare(base, head);
    const listed = files
      .slice(0, 300)
      .map((file) => ({ ...file, patch: file.patch && github.respellPatch(file.patch) }));
    return (
      slowDiff(github.slowDiffs.compare) ??
      ok({ base_commit: { sha: base }, merge_base_commit: { sha: mergeBase }, files: listed })
    );
  },

  'GET /git/trees/{tree_sha}'({ github, repository, params, url }) {
    const sha = params.tree_sha;
    const entries = repository.git.entries(
      /^[\da-f]{40}$/.test(sha) ? sha : repository.tip(sha),
      url.searchParams.has('recursive'),
    );
    return ok({ sha, tree: entries.slice(0, github.largestTree), truncated: entries.length > github.largestTree });
  },

  'GET /git/blobs/{file_sha}'({ repository, params: { file_sha: sha } }) {
    const bytes = repository.git.blobs([sha])[0] ?? notFound();
    return ok({
      sha,
      size: bytes.length,
      encoding: 'base64',
      content: bytes.toString('base64').replace(/.{60}/g, '$&\n'),
    });
  },

  'GET /contents/{path}'({ repository, params: { path }, url }) {
    const commit = repository.tip(url.searchParams.get('ref') ?? 'main');
    const entries = repository.git.entries(commit);
    const type = path === '' ? 'tree' : (entries.find((entry) => entry.path === path) ?? notFound()).type;
    if (type === 'blob') {
      const content = repository.git.read(commit, [path])[0]!.toString('base64');
      return ok({ type: 'file', path, encoding: 'base64', content });
    }
    const children = entries.filter((entry) => posix.dirname(entry.path) === (path || '.'));
    return ok(children.map((entry) => ({ type: entry.type === 'tree' ? 'dir' : 'file', path: entry.path })));
  },

  'GET /git/commits/{commit_sha}'({ repository, params }) {
    const sha = repository.tip(params.commit_sha);
    const { message, parents } = repository.git.describe(sha);
    return ok({ sha, message, parents: parents.map((sha) => ({ sha })) });
  },

  'GET /collaborators/{username}/permission': ({ repository, params }) =>
    ok({ permission: repository.permissions.get(params.username) ?? 'read' }),

  'GET /commits/{ref}/check-runs'({ repository, params, url }) {
    const matches = (name: string, value: unknown) => [null, String(value)].includes(url.searchParams.get(name));
    const all = repository
      .checkRunsOn(params.ref)
      .filter((run) => matches('check_name', run.name) && matches('app_id', run.appId));
    const runs = all.toReversed().slice(0, url.searchParams.get('filter') === 'all' ? Infinity : 1);
    const { body, headers } = page(
      url,
      runs.map((run) => run.toRest()),
    );
    return { ...ok({ total_count: runs.length, check_runs: body }), headers };
  },

  'POST /check-runs'({ github, repository, caller, body }) {
    requireWrite(caller, 'checks');
    if (!repository.git.has(body.head_sha)) unprocessable(`No commit found for SHA: ${body.head_sha}`);
    const run = new CheckRun(github.nextId(), caller.appId!, body.name, body.head_sha).update(body);
    repository.checkRuns.push(run);
    return { status: 201, body: run.toRest() };
  },

  'PATCH /check-runs/{check_run_id}'({ repository, caller, params, body }) {
    requireWrite(caller, 'checks');
    const run = repository.checkRuns.find(
      ({ id, appId }) => id === Number(params.check_run_id) && appId === caller.appId,
    );
    return ok((run ?? notFound()).update(body).toRest());
  },
};

function slowDiff(status: number | undefined): Answer | undefined {
  const message = 'Server Error: Sorry, this diff is taking too long to generate.';
  const errors = [{ resource: 'PullRequest', field: 'diff', code: 'not_available' }];
  return status === undefined ? undefined : { status, body: { message, errors } };
}

function pullOf({ repository, params }: RepositoryRequest) {
  return repository.pulls[Number(params.pull_number) - 1] ?? notFound();
}

function commentOf({ repository, caller, params }: RepositoryRequest) {
  requireWrite(caller, 'pull_requests');
  const all = repository.pulls.flatMap((pull) => pull.comments.map((comment) => ({ pull, comment })));
  return all.find(({ comment }) => comment.id === Number(params.comment_id)) ?? notFound();
}

function page(url: URL, items: readonly unknown[]): Answer {
  const number = Number(url.searchParams.get('page') ?? 1);
  const end = number * pageSize(url);
  const headers = end < items.length ? linkTo(url, 'page', number + 1) : undefined;
  return { ...ok(items.slice(end - pageSize(url), end)), headers };
}

function pageSize(url: URL) {
  return Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
}

function linkTo(url: URL, parameter: string, value: number | bigint) {
  const next = new URL(url);
  next.searchParams.set(parameter, String(value));
  return { link: `<${next}>; rel="next"` };
}
