import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import type { RepositoryCache } from '../lint/tree.js';
import { GitHubFault, graphqlFault, httpFault, TRANSIENT, type Headers } from './faults.js';
import type { LateWrites } from './late-writes.js';
import { RateLimits, type CallKind } from './rate-limits.js';

export interface ApiCall {
  readonly method: string;
  /** With its placeholders, such as `/repos/{owner}/{repo}/pulls`. */
  readonly route: string;
  /** 0 where no answer came. */
  readonly status: number;
}

export interface ConnectionOptions {
  readonly baseUrl?: string;
  readonly timeoutMs?: number;
  readonly onCall?: (call: ApiCall) => void;
}

export interface ClientOptions extends ConnectionOptions {
  /** The `Authorization` header. `renew` says that GitHub has just turned the last one down. */
  authorize(renew: boolean): Promise<string>;
  readonly limits?: RateLimits;
  /** Is told of each write that failed without a clear no. */
  readonly lateWrites?: LateWrites;
  /** Sees the headers of every answer. */
  readonly onHeaders?: (headers: Headers) => void;
  readonly signal?: AbortSignal;
}

/** A repository on GitHub, and the client that reaches it. */
export interface Remote {
  readonly octokit: Octokit;
  readonly repository: { readonly owner: string; readonly repo: string };
  /** The account that the client writes as. It can cost a call. */
  login(): Promise<string>;
  /** Known for an App, not for a bare token. */
  readonly app?: { readonly id: number; readonly mayPush: boolean };
  /** Only a process that outlives a review has one. */
  readonly cache?: RepositoryCache;
  readonly configCache?: RepositoryCache;
}

type ApiRequest = Required<Octokit['request']['endpoint']['DEFAULTS']> & { url: string };
type ApiResponse = Awaited<ReturnType<Octokit['request']>>;
type Send = (request: ApiRequest) => ApiResponse | Promise<ApiResponse>;

/** GitHub gives up on a request after 10 s; the rest is for a large answer to arrive. */
const TIMEOUT_MS = 20_000;
const READ_PAUSES_MS = [200, 800];

const ignore = (): void => {};

/**
 * Every call has a time limit and fails as a `GitHubFault`. A read that fails is tried again at once. A write is not,
 * because it may have happened: its caller starts over, and reads first.
 */
export function createClient(options: ClientOptions): Octokit {
  const { limits = new RateLimits(), signal } = options;
  const octokit = new Octokit({
    baseUrl: options.baseUrl,
    userAgent: 'linephant',
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
  });

  octokit.hook.wrap('request', async (send, request) => {
    const pauses = isRead(request) ? [...READ_PAUSES_MS] : [];
    const kind = kindOf(request);
    request.headers.authorization = await options.authorize(false);
    for (let renewed = false; ;) {
      signal?.throwIfAborted();
      limits.assertMayCall(kind);
      try {
        return await sendOnce(send, request, options);
      } catch (error) {
        if (!(error instanceof GitHubFault)) throw error;
        const { message, failure, code } = error;
        if (failure.kind === 'rate-limit') throw new GitHubFault(message, limits.pause(kind, failure), code);
        if (mayNeedNewToken(error)) {
          const refused: string | undefined = request.headers.authorization;
          if (!renewed) request.headers.authorization = await options.authorize(true);
          if (request.headers.authorization === refused) throw error;
          renewed = true;
        } else if (failure.kind === 'final') throw error;
        else if (pauses.length > 0) await sleep(pauses.shift());
        else {
          if (mayFinishLate(request, error)) options.lateWrites?.expect();
          throw error;
        }
      }
    }
  });
  return octokit;
}

/** A token expires, and keeps the permissions that it was made with. */
function mayNeedNewToken({ code, message }: GitHubFault): boolean {
  return code === 401 || (code === 403 && message.includes('not accessible by integration'));
}

/** After a 5xx or no answer, GitHub may go on with a write to a repository. A 422 is a clear no. */
function mayFinishLate(request: ApiRequest, { code }: GitHubFault): boolean {
  return !isRead(request) && !request.url.startsWith('/app/') && code !== 422;
}

function kindOf(request: ApiRequest): CallKind {
  return isRead(request) || /^\/app\/|\/check-runs/.test(request.url) ? 'other' : 'comment';
}

function isRead({ method, query }: ApiRequest): boolean {
  return method === 'GET' || (typeof query === 'string' && query.startsWith('query'));
}

async function sendOnce(send: Send, request: ApiRequest, options: ClientOptions): Promise<ApiResponse> {
  const { timeoutMs = TIMEOUT_MS, signal, onCall, onHeaders } = options;
  const { method } = request;
  const route = routeOf(request.url);
  const timeout = AbortSignal.timeout(timeoutMs);
  request.request = { ...request.request, signal: signal ? AbortSignal.any([signal, timeout]) : timeout };
  const unanswered = (cause: string): GitHubFault => {
    const why = timeout.aborted ? ` within ${timeoutMs / 1000} s` : `: ${cause}`;
    return new GitHubFault(`GitHub did not answer ${method} ${route}${why}`, TRANSIENT);
  };

  let response: ApiResponse;
  try {
    response = await send(request);
  } catch (error) {
    const { response, message } = error as Error & { response?: { status: number; headers: Headers } };
    onCall?.({ method, route, status: response?.status ?? 0 });
    if (response) onHeaders?.(response.headers);
    signal?.throwIfAborted();
    throw response ? httpFault(`${method} ${route}`, response.status, response.headers, message) : unanswered(message);
  }
  onCall?.({ method, route, status: response.status });
  onHeaders?.(response.headers);
  // Octokit hands back the text of a body that broke off.
  if (response.status <= 201 && typeof response.data !== 'object') throw unanswered('what came is not JSON');
  if (route.endsWith('/graphql') && response.data.errors) takeGraphqlErrors(request, response);
  return response;
}

/** A query sent with `request: { partial: true }` makes do with the data that came. */
function takeGraphqlErrors(request: ApiRequest, { data: answer, headers }: ApiResponse): void {
  const fault = graphqlFault(answer.errors, headers);
  if (!request.request.partial || !answer.data || fault.failure.kind === 'rate-limit') throw fault;
  delete answer.errors;
}

/** Later pages come as whole addresses, which would give each pull request a route of its own in the metrics. */
function routeOf(url: string): string {
  if (url.startsWith('/')) return url;
  return url.endsWith('/graphql') ? '/graphql' : '(next page)';
}
