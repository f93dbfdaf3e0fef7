export interface RateLimit {
  readonly kind: 'rate-limit';
  readonly afterMs: number;
  /** The limit is on how fast we call, and not on the hour's number of calls. */
  readonly secondary?: boolean;
  /** GitHub named no time. */
  readonly guessed?: boolean;
  /** No call was made, because an earlier one ran into the limit. */
  readonly isPause?: boolean;
}

/** `transient` is worth another try after a pause; `final` is not. */
export type CallFailure = RateLimit | { readonly kind: 'transient' } | { readonly kind: 'final' };

export const TRANSIENT: CallFailure = { kind: 'transient' };
export const FINAL: CallFailure = { kind: 'final' };

/** A call that failed. Unlike Octokit's errors it holds no request, so no token or source code reaches a log. */
export class GitHubFault extends Error {
  constructor(
    message: string,
    readonly failure: CallFailure,
    /** The HTTP status, the type of a GraphQL error, or `DIFF_NOT_AVAILABLE`. */
    readonly code?: number | string,
  ) {
    super(message);
  }
}

/** The verdict is published, and some comments are not. */
export class CommentsFault extends GitHubFault {
  constructor(cause: unknown) {
    super(describeFailure(cause), classifyFailure(cause));
  }
}

/** The code of a file list or comparison that GitHub cannot make. It stays so until the head moves. */
export const DIFF_NOT_AVAILABLE = 'not_available';

export type Headers = Readonly<Record<string, string | number | undefined>>;

export interface GraphqlError {
  readonly type?: string;
  readonly message: string;
}

/** What GitHub asks for when it names no time. */
const DEFAULT_WAIT_MS = 60_000;
const LONG_WAIT_MS = 10_000;
const LONGEST_MESSAGE = 400;
const FINAL_GRAPHQL_TYPES = ['FORBIDDEN', 'INSUFFICIENT_SCOPES', 'NOT_FOUND', 'STALE_DATA', 'UNPROCESSABLE'];

export function httpFault(route: string, status: number, headers: Headers, message: string): GitHubFault {
  // A proxy in front of GitHub answers with a whole HTML page.
  const reason = /^\s*(<|$)/.test(message) ? '' : `: ${message.replace(/ - https:\S+$/, '')}`;
  const text = `GitHub answered ${status} to ${route}${reason}`.slice(0, LONGEST_MESSAGE);
  if (isRateLimit(status, headers, message)) return new GitHubFault(text, rateLimit(headers), status);
  if (route.startsWith('GET ') && /taking too long to generate|"not_available"/.test(message)) {
    return new GitHubFault(text, FINAL, DIFF_NOT_AVAILABLE);
  }
  return new GitHubFault(text, isTransient(status, message) ? TRANSIENT : FINAL, status);
}

function isTransient(status: number, message: string): boolean {
  if (status === 422) return /internal error|please try again/i.test(message);
  return status >= 500 || status === 408 || status === 401;
}

export function graphqlFault(errors: readonly GraphqlError[], headers: Headers): GitHubFault {
  const limit = errors.find(({ type }) => type?.startsWith('RATE_LIMIT'));
  const { type, message } = limit ?? errors[0];
  const text = `GitHub answered a GraphQL request with: ${message}`.slice(0, LONGEST_MESSAGE);
  if (limit) return new GitHubFault(text, rateLimit(headers), type);
  return new GitHubFault(text, FINAL_GRAPHQL_TYPES.includes(type ?? '') ? FINAL : TRANSIENT, type);
}

function isRateLimit(status: number, headers: Headers, message: string): boolean {
  if (status === 422) return message.includes('submitted too quickly');
  if (status !== 403) return status === 429;
  return 'retry-after' in headers || isSpent(headers) || /rate limit|abuse detection/i.test(message);
}

function isSpent(headers: Headers): boolean {
  return String(headers['x-ratelimit-remaining']) === '0';
}

function rateLimit(headers: Headers): RateLimit {
  const asked = Number(headers['retry-after']) * 1000;
  const named = [asked, isSpent(headers) ? msUntilReset(headers) : NaN].find(Number.isFinite);
  const afterMs = Math.max(named ?? DEFAULT_WAIT_MS, 1000);
  return { kind: 'rate-limit', afterMs, secondary: !isSpent(headers), guessed: named === undefined };
}

/** By GitHub's clock, since ours may be off. NaN where no reset is named. */
export function msUntilReset(headers: Headers): number {
  return Number(headers['x-ratelimit-reset']) * 1000 - (Date.parse(String(headers.date)) || Date.now());
}

/** An error of our own, such as a lost worker thread, may be transient as well. */
export function classifyFailure(error: unknown): CallFailure {
  return error instanceof GitHubFault ? error.failure : TRANSIENT;
}

/** Too long for anything else to wait behind it. */
export function isLongWait(failure: CallFailure): boolean {
  return failure.kind === 'rate-limit' && failure.afterMs > LONG_WAIT_MS;
}

export function describeFailure(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, LONGEST_MESSAGE);
}

/** GitHub understood the call and said no, so asking again is of no use. */
export function isRefusal(error: unknown): error is GitHubFault {
  return error instanceof GitHubFault && error.failure.kind === 'final';
}

/** Makes a write that the rest can do without. Resolves to GitHub's refusal, if there is one. */
export async function refusalOf(write: Promise<unknown>): Promise<GitHubFault | undefined> {
  try {
    await write;
    return undefined;
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}
