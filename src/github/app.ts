import { sign } from 'node:crypto';
import { createAppAuth } from '@octokit/auth-app';
import type { Octokit } from '@octokit/rest';
import { createClient, type ClientOptions, type ConnectionOptions, type Remote } from './client.js';
import type { Headers } from './faults.js';
import { RateLimits } from './rate-limits.js';
import { ObjectCache } from './read/object-cache.js';

export interface AppOptions extends ConnectionOptions {
  readonly appId: number | string;
  readonly privateKey: string;
}

export interface InstalledRepository {
  readonly installation: number;
  readonly owner: string;
  readonly repo: string;
}

type CallOptions = Pick<ClientOptions, 'signal' | 'lateWrites'>;

/** GitHub refuses a JWT from the future, or one that lasts over 10 minutes. This leaves a margin on both sides. */
const JWT_SECONDS = { before: 120, after: 420 };

/** The App's identity on GitHub. One serves a whole process, as it keeps the installations' tokens. */
export class GitHubApp {
  /** Signed as the App itself, for the routes under `/app`. */
  readonly octokit: Octokit;
  private readonly auth: ReturnType<typeof createAppAuth>;
  private readonly limits = new Map<number, RateLimits>();
  /** For each installation, the change of permissions that its token is known to include. */
  private readonly grants = new Map<number, string>();
  private readonly objects = new ObjectCache();
  /** Apart, since a parse takes far less time than a call to GitHub and must not push out what would need one. */
  private readonly configurations = new ObjectCache();
  private clockBehindMs = 0;
  private slug?: string;

  constructor(private readonly options: AppOptions) {
    this.octokit = createClient({
      ...options,
      authorize: async () => `bearer ${this.signJwt().jwt}`,
      onHeaders: (headers) => this.followClock(headers),
    });
    const createJwt = async (): Promise<ReturnType<GitHubApp['signJwt']>> => this.signJwt();
    this.auth = createAppAuth({ appId: options.appId, createJwt, request: this.octokit.request });
  }

  async remote({ installation, owner, repo }: InstalledRepository, options: CallOptions = {}): Promise<Remote> {
    const { permissions } = await this.auth({ type: 'installation', installationId: installation });
    const app = { id: Number(this.options.appId), mayPush: permissions.contents === 'write' };
    return {
      octokit: this.client(installation, options),
      repository: { owner, repo },
      app,
      login: () => this.login(),
      cache: this.objects.of(installation, owner, repo),
      configCache: this.configurations.of(installation, owner, repo),
    };
  }

  client(installation: number, { signal, lateWrites }: CallOptions = {}): Octokit {
    const installationAuth = { type: 'installation', installationId: installation } as const;
    const limits = this.limitsOf(installation);
    return createClient({
      ...this.options,
      authorize: async (refresh) => `token ${(await this.auth({ ...installationAuth, refresh })).token}`,
      limits,
      onHeaders: (headers) => limits.noteUsage(headers),
      signal,
      lateWrites,
    });
  }

  limitsOf(installation: number): RateLimits {
    if (!this.limits.has(installation)) this.limits.set(installation, new RateLimits());
    return this.limits.get(installation)!;
  }

  /** A token keeps the permissions that it was made with. `grant` names the installation's last change of them. */
  async refreshTokenFor(installation: number, grant: string): Promise<void> {
    if (this.grants.get(installation) === grant) return;
    await this.auth({ type: 'installation', installationId: installation, refresh: true });
    this.grants.set(installation, grant);
  }

  private async login(): Promise<string> {
    this.slug ??= (await this.octokit.rest.apps.getAuthenticated()).data?.slug;
    return `${this.slug}[bot]`;
  }

  private followClock({ date }: Headers): void {
    const now = Date.parse(String(date));
    if (Number.isFinite(now)) this.clockBehindMs = now - Date.now();
  }

  /** By GitHub's clock, as far as we have seen it. Octokit's own JWT fails on a clock that is 30 seconds ahead. */
  private signJwt(): { jwt: string; expiresAt: string } {
    const now = Math.floor((Date.now() + this.clockBehindMs) / 1000);
    const claims = { iat: now - JWT_SECONDS.before, exp: now + JWT_SECONDS.after, iss: this.options.appId };
    const parts = [{ alg: 'RS256', typ: 'JWT' }, claims].map((part) => Buffer.from(JSON.stringify(part)));
    const signed = parts.map((part) => part.toString('base64url')).join('.');
    const signature = sign('sha256', Buffer.from(signed), this.options.privateKey).toString('base64url');
    return { jwt: `${signed}.${signature}`, expiresAt: new Date(claims.exp * 1000).toISOString() };
  }
}
