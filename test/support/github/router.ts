import { requireAppSignature } from './access.js';
import { answerGraphql, type GraphqlRequest } from './graphql.js';
import { notFound, Refusal } from './refusal.js';
import { APP_ROUTES, INSTALLATION_ROUTES, REPOSITORY_ROUTES, type Answer, type RepositoryRequest } from './rest.js';
import type { StandIn } from './stand-in.js';

export interface Incoming {
  readonly method: string;
  readonly url: URL;
  readonly authorization?: string;
  readonly body: unknown;
}

const REPOSITORY = '/repos/{owner}/{repo}';
const ROUTES = [
  ...Object.keys(APP_ROUTES),
  ...Object.keys(INSTALLATION_ROUTES),
  ...Object.keys(REPOSITORY_ROUTES).map((key) => key.replace(' ', ` ${REPOSITORY}`)),
].map((key) => ({
  route: key.split(' ')[1],
  pattern: new RegExp(`^${key.replace('/{path}', '/?(?<path>.*)').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
}));

/** The route as GitHub's description of its API spells it. */
export function routeOf({ method, url }: Incoming, { apiPath }: StandIn) {
  const path = url.pathname.startsWith(apiPath) ? url.pathname.slice(apiPath.length) : '';
  for (const { route, pattern } of ROUTES) {
    const match = pattern.exec(`${method} ${path}`);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
    return { route, params: Object.fromEntries(params) as Record<string, string> };
  }
  const isGraphql = url.pathname === `${apiPath.replace('/v3', '')}/graphql`;
  return { route: isGraphql ? '/graphql' : `unknown ${url.pathname}`, params: {} };
}

/** Has the request take effect. What is refused is noted in `github.refusals`. */
export function answer(github: StandIn, incoming: Incoming): Answer {
  const { method, url, authorization } = incoming;
  const { route, params } = routeOf(incoming, github);
  const request = { github, url, params, body: incoming.body as RepositoryRequest['body'] };
  try {
    if (route === '/graphql') {
      const body = answerGraphql(github, github.tokens.callerOf(authorization), incoming.body as GraphqlRequest);
      github.refusals.push(...(body.errors ?? []).map(({ message }) => `GraphQL: ${message}`));
      return { status: 200, body };
    }
    const asApp = APP_ROUTES[`${method} ${route}`];
    if (asApp) {
      requireAppSignature(authorization, github.now);
      return asApp(request);
    }
    const asInstallation = INSTALLATION_ROUTES[`${method} ${route}`];
    if (asInstallation) return asInstallation({ ...request, caller: github.tokens.callerOf(authorization) });
    const handle = REPOSITORY_ROUTES[`${method} ${route.replace(REPOSITORY, '')}`] ?? notFound();
    const caller = github.tokens.callerOf(authorization);
    const repository = github.repositoryFor(caller, `${params.owner}/${params.repo}`) ?? notFound();
    return handle({ ...request, caller, repository });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { status, message, errors } = error;
    github.refusals.push(`${method} ${route}: ${status} ${errors?.join() ?? message}`);
    return { status: Number(status), body: { message, errors } };
  }
}
