import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { APP_ID, PRIVATE_KEY, Tokens, type Caller, type Level } from './access.js';
import { AppSettings } from './app-settings.js';
import { Git, type Files } from './git.js';
import { Repository } from './repository.js';
import type { Answer } from './rest.js';
import { answer, routeOf, type Incoming } from './router.js';
import { Webhooks, type WebhookEvent } from './webhooks.js';

export interface Options {
  /** Added to every call. */
  readonly latencyMs?: number;
  /** What the App's installations may do with a repository's contents. */
  readonly contents?: Level;
  /** Serves the API at the root of the host, as GitHub does with data residency, and not under `/api/v3`. */
  readonly dataResidency?: boolean;
}

export interface Call {
  /** Counts from 0. */
  readonly index: number;
  readonly method: string;
  /** Such as `/repos/{owner}/{repo}/check-runs`, or `/graphql`. */
  readonly route: string;
  readonly path: string;
  readonly isWrite: boolean;
  /** 0 until it is answered, and if it never is. */
  status: number;
  /** How many calls had come when it was answered. Only later ones can depend on it. */
  answeredAfter?: number;
}

/** What happens to a call, before or after it takes effect. With `run` alone, it then goes on as usual. */
export interface Fault {
  readonly when: 'before' | 'after';
  /** Holds the call until it resolves. */
  readonly run?: () => unknown;
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly message?: string;
  /** In place of `{ message }`. */
  readonly body?: unknown;
  readonly drop?: boolean;
  readonly hang?: boolean;
  /** With `before` and a status: the call takes effect all the same, this much later. */
  readonly finishAfterMs?: number;
}

export interface Exchange extends Incoming {
  readonly route: string;
  readonly answer: Answer;
}

/** GitHub, as far as linephant uses it: an HTTP server on loopback over real git repositories. */
export class StandIn {
  readonly repositories = new Map<string, Repository>();
  readonly calls: Call[] = [];
  /** All that GitHub would have refused, injected faults aside. */
  readonly refusals: string[] = [];
  readonly app = new AppSettings(this);
  readonly tokens = new Tokens();
  readonly webhookSecret = randomUUID();
  readonly webhooks = new Webhooks(this);
  webhookUrl?: string;
  intercept?: (call: Call, body: unknown) => Fault | undefined | false;
  onExchange?: (exchange: Exchange) => void;
  latencyMs: number;
  contents: Level;
  /** How many entries a tree's listing may have before it is cut short. */
  largestTree = 100_000;
  /** How far GitHub's clock is ahead of this machine's. */
  clockAheadMs = 0;
  /** GitHub does not promise `viewerDidAuthor` for an App's token. */
  knowsBotsAsViewers = true;
  /** The routes whose diff is "taking too long to generate", and the status that says so. */
  slowDiffs: { files?: number; compare?: number } = {};
  /** How a comparison's patch differs from that of the pull request's file list. */
  respellPatch = (patch: string) => patch;
  /** Sent with every answer, as those about the rate limit are. */
  headers: Record<string, string> = {};
  readonly apiPath: string;

  readonly #folder = mkdtempSync(join(tmpdir(), 'linephant-github-'));
  readonly #server = createServer((request, response) => {
    this.#serve(request, response).catch((error) => {
      if (request.complete) this.refusals.push(`The stand-in failed: ${error.stack}`);
      response.destroy();
    });
  });
  readonly #unfinished = new Map<() => void, number>();
  #host = '';
  #lastId = 0;

  private constructor({ latencyMs = 0, contents = 'read', dataResidency }: Options) {
    this.apiPath = dataResidency ? '' : '/api/v3';
    this.latencyMs = latencyMs;
    this.contents = contents;
  }

  static async start(options: Options = {}) {
    const github = new StandIn(options);
    // git keeps this process busy at times, and a connection that times out meanwhile would be reset under its next call.
    github.#server.keepAliveTimeout = 120_000;
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    github.#host = `127.0.0.1:${(github.#server.address() as AddressInfo).port}`;
    return github;
  }

  get apiUrl() {
    return `http://${this.#host}${this.apiPath}`;
  }

  get now() {
    return Date.now() + this.clockAheadMs;
  }

  /** For `linephant serve`. */
  get env() {
    return {
      APP_ID: String(APP_ID),
      PRIVATE_KEY,
      WEBHOOK_SECRET: this.webhookSecret,
      ...(this.apiPath ? { GHE_HOST: this.#host, GHE_PROTOCOL: 'http' } : { GITHUB_API_URL: this.apiUrl }),
    };
  }

  /** For `new GitHubApp()`. */
  get appOptions() {
    return { appId: APP_ID, privateKey: PRIVATE_KEY, baseUrl: this.apiUrl };
  }

  createRepository(fullName: string, files: Files, { installation = 1 } = {}) {
    const git = new Git(join(this.#folder, `${this.nextId()}.git`));
    const repository = new Repository(this, fullName, installation, git).commit(files);
    this.repositories.set(fullName, repository);
    return repository;
  }

  repositoryFor(caller: Caller, fullName: string) {
    const repository = this.repositories.get(fullName);
    return (caller.installation ?? repository?.installation) === repository?.installation ? repository : undefined;
  }

  repositoriesOf(installation: number) {
    return [...this.repositories.values()].filter((repository) => repository.installation === installation);
  }

  /** `added` is an action of `installation_repositories`, the others of `installation`. GitHub may leave the list out. */
  installationEvent(action: string, installation: number, listed?: readonly Repository[]): WebhookEvent {
    const list = listed?.map(({ id, fullName }) => ({ id, name: fullName.split('/')[1], full_name: fullName }));
    const [name, field] =
      action === 'added' ? ['installation_repositories', 'repositories_added'] : ['installation', 'repositories'];
    return { id: randomUUID(), name, payload: { action, installation: { id: installation }, [field]: list } };
  }

  /** Resolves to the App's HTTP status, or to 0 if it gave none. */
  deliver(event: WebhookEvent) {
    return this.webhooks.deliver(event);
  }

  nextId() {
    return ++this.#lastId;
  }

  async stop() {
    this.#server.closeAllConnections();
    await new Promise((closed) => this.#server.close(closed));
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** git can hold up the timer, so each later call also finishes what is due. */
  #finishLater(takeEffect: () => unknown, afterMs: number) {
    const finish = () => void (this.#unfinished.delete(finish) && takeEffect());
    this.#unfinished.set(finish, Date.now() + afterMs);
    setTimeout(finish, afterMs);
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', headers } = request;
    const body = JSON.parse((await text(request)) || 'null') ?? undefined;
    const incoming = { method, url: new URL(request.url!, this.apiUrl), authorization: headers.authorization, body };
    for (const [finish, at] of this.#unfinished) if (at <= Date.now()) finish();
    const { route } = routeOf(incoming, this);
    const isWrite = route === '/graphql' ? body.query.startsWith('mutation') : method !== 'GET';
    const call: Call = { index: this.calls.length, method, route, path: incoming.url.pathname, isWrite, status: 0 };
    this.calls.push(call);
    const fault = this.intercept?.(call, body) || undefined;
    if (this.latencyMs > 0) await sleep(this.latencyMs);

    const takeEffect = () => {
      const result = answer(this, incoming);
      this.onExchange?.({ ...incoming, route, answer: result });
      return result;
    };
    const early = fault?.when === 'after' ? takeEffect() : undefined;
    if (fault?.finishAfterMs) this.#finishLater(takeEffect, fault.finishAfterMs);
    await fault?.run?.();
    if (fault?.drop) response.destroy();
    if (fault?.drop || fault?.hang) return;
    const result = fault?.status ? injected(fault) : (early ?? takeEffect());
    call.status = result.status;
    call.answeredAfter = this.calls.length;
    response.writeHead(result.status, {
      'content-type': 'application/json; charset=utf-8',
      date: new Date(this.now).toUTCString(),
      ...this.headers,
      ...result.headers,
    });
    response.end(toJson(result.body));
  }
}

function injected({ status, headers, message = 'Server Error', body = { message } }: Fault): Answer {
  return { status: status!, headers, body };
}

function toJson(body: unknown) {
  const json = JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? { bigint: String(value) } : value));
  return json?.replace(/\{"bigint":"(\d+)"\}/g, '$1');
}
