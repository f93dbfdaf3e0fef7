import type { Octokit } from '@octokit/rest';
import { GitHubFault } from '../../github/faults.js';
import { PLACEHOLDER_URL, WEBHOOK_PATH, webhookUrlAt } from '../settings.js';
import { note, ok, problem, type Result } from './result.js';

export interface WebhookContext {
  readonly settingsPage: string;
  readonly apiUrl: string;
  readonly publicUrl?: string;
  readonly proxyUrl?: string;
  /** The last delivery arrived, so an odd address may be one that a proxy rewrites. */
  readonly delivers: boolean;
}

const LOOPBACK = /^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;
const PRIVATE = /^(10\.[\d.]+|192\.168\.[\d.]+|172\.(1[6-9]|2\d|3[01])\.[\d.]+|[^.:]+|.*\.(local|internal))$/;

export async function checkWebhook(octokit: Octokit, context: WebhookContext): Promise<Result[]> {
  const { settingsPage } = context;
  const config = await octokit.rest.apps.getWebhookConfigForApp().then(
    ({ data }) => data,
    (error: unknown) => {
      if (error instanceof GitHubFault && error.code === 404) return undefined;
      throw error;
    },
  );
  if (!config?.url || !URL.canParse(config.url)) {
    return [problem(`The App has no active webhook. Tick "Active". ${howToSet(context)}`)];
  }
  const results = [checkAddress(new URL(config.url), context)];
  if (!config.secret) {
    results.push(
      problem(
        `The webhook has no secret, so every delivery is refused. Enter the value of WEBHOOK_SECRET at ${settingsPage}`,
      ),
    );
  }
  if (config.content_type === 'form') {
    results.push(problem('The webhook sends forms. Set its `content_type` to `json`, with `PATCH /app/hook/config`.'));
  }
  if (config.url.startsWith('http:') && !LOOPBACK.test(new URL(config.url).hostname)) {
    results.push(note('Deliveries travel unencrypted. Put a proxy that ends TLS in front, and use an https address.'));
  } else if (String(config.insecure_ssl) === '1') {
    results.push(note(`GitHub does not verify the certificate. Enable "SSL verification" at ${settingsPage}`));
  }
  return results;
}

function checkAddress(url: URL, context: WebhookContext): Result {
  const { publicUrl, proxyUrl, apiUrl, delivers } = context;
  const wrong = (why: string): Result => problem(`The webhook address ${shown(url)} ${why}. ${howToSet(context)}`);
  const doubtful = (why: string): Result =>
    delivers ? note(`The webhook address ${shown(url)} ${why}, but deliveries arrive.`) : wrong(why);
  const github = new URL(apiUrl).hostname;

  if (proxyUrl) {
    return isSame(url, new URL(proxyUrl))
      ? note(
          'Deliveries go through WEBHOOK_PROXY_URL, where anyone with its address can read them. Use it for trials only.',
        )
      : wrong('is not the channel of WEBHOOK_PROXY_URL');
  }
  if (url.origin === PLACEHOLDER_URL) return wrong('is the placeholder from registration');
  // An Enterprise Server can be on the same private network.
  const isLocal = LOOPBACK.test(url.hostname) && !LOOPBACK.test(github);
  if (isLocal || (PRIVATE.test(url.hostname) && /^api\.(github|.+\.ghe)\.com$/.test(github))) {
    return doubtful('is not a public one');
  }
  if (publicUrl && !isSame(url, new URL(webhookUrlAt(publicUrl)))) return doubtful('does not match PUBLIC_URL');
  if (!pathOf(url).endsWith(WEBHOOK_PATH)) return doubtful(`does not end in ${WEBHOOK_PATH}`);
  return ok(`GitHub delivers to ${shown(url)}`);
}

function howToSet({ settingsPage, publicUrl, proxyUrl }: WebhookContext): string {
  const address = publicUrl ? shown(new URL(webhookUrlAt(publicUrl))) : `https://YOUR_HOST${WEBHOOK_PATH}`;
  return `Set "Webhook URL" to ${proxyUrl ? 'the value of WEBHOOK_PROXY_URL' : address} at ${settingsPage}`;
}

const pathOf = (url: URL): string => url.pathname.replace(/\/$/, '');
const isSame = (a: URL, b: URL): boolean => a.origin === b.origin && pathOf(a) === pathOf(b);

/** A login, a query or a path of the operator's own can be a secret, as a relay's channel is. */
function shown(url: URL): string {
  const path = pathOf(url);
  const known = path.endsWith(WEBHOOK_PATH) ? WEBHOOK_PATH : '';
  return `${url.origin}${path === known ? '' : '/...'}${known}`;
}
