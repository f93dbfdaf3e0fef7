import { APP_ID, BOT } from './access.js';
import { notFound } from './refusal.js';
import type { StandIn } from './stand-in.js';

const SITE = 'https://github.example';
const PERMISSIONS = { checks: 'write', issues: 'read', merge_queues: 'read', metadata: 'read', pull_requests: 'write' };
const SLUG = BOT.replace('[bot]', '');

/** What the App's settings pages show. At first, what registering with app.yml leaves. */
export class AppSettings {
  /** Over the usual ones. Undefined takes one away. */
  permissions: Record<string, string | undefined> = {};
  events = ['check_run', 'check_suite', 'issue_comment', 'merge_group', 'pull_request'];
  /** Over the stand-in's own address and secret. */
  hook: { url?: string; secret?: string; content_type?: string; insecure_ssl?: string } = {};
  /** By id: how an installation differs from one that has accepted all that the App asks for. */
  readonly installations = new Map<number, { permissions?: object; events?: string[]; suspended_at?: string }>();

  constructor(private readonly github: StandIn) {}

  toRest() {
    const owner = { login: 'acme', type: 'Organization' };
    return { id: APP_ID, slug: SLUG, owner, html_url: `${SITE}/apps/${SLUG}`, ...this.#grants };
  }

  installationsToRest() {
    const repositories = [...this.github.repositories];
    const accounts = new Map(repositories.map(([name, { installation }]) => [installation, name.split('/')[0]]));
    return Array.from(accounts, ([id, login]) => ({
      id,
      account: { login },
      html_url: `${SITE}/organizations/${login}/settings/installations/${id}`,
      suspended_at: null,
      ...this.#grants,
      ...this.installations.get(id),
    }));
  }

  /** GitHub never shows the secret. */
  hookToRest() {
    const hook = {
      url: this.github.webhookUrl,
      content_type: 'json',
      insecure_ssl: '0',
      secret: '********',
      ...this.hook,
    };
    return hook.url ? hook : notFound();
  }

  get #grants() {
    const permissions = { ...PERMISSIONS, contents: this.github.contents, ...this.permissions };
    return { permissions, events: this.events };
  }
}
