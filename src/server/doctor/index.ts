import { GitHubApp } from '../../github/app.js';
import { describeFailure } from '../../github/faults.js';
import {
  readPublicUrl,
  readSettings,
  readWebhookSettings,
  assertQueueIsWorked,
  type ServiceSettings,
  type WebhookSettings,
} from '../settings.js';
import { checkEvents, checkInstallations, checkPermissions } from './access.js';
import { checkDeliveries, hasArrived, readDeliveries } from './deliveries.js';
import { checkClock, keyProblem, readApp, type RegisteredApp } from './identity.js';
import { checkQueue } from './queue.js';
import { ok, orOk, problem, type Result } from './result.js';
import { checkWebhook } from './webhook.js';

export const SUBJECTS = [
  'settings',
  'key',
  'clock',
  'permissions',
  'events',
  'installations',
  'webhook',
  'deliveries',
  'queue',
] as const;

type Subject = (typeof SUBJECTS)[number];

/** A subject is missing where an earlier problem kept it from being checked. */
export type Diagnosis = Partial<Record<Subject, readonly Result[]>>;

interface Setup {
  readonly settings: ServiceSettings;
  readonly webhooks?: WebhookSettings;
  readonly publicUrl?: string;
}

/** Only reads, from GitHub and from the queue. It asks for no installation's token. */
export async function diagnose(env: NodeJS.ProcessEnv): Promise<Diagnosis> {
  const problems: Result[] = [];
  const attempt = <Value>(read: () => Value): Value | undefined => {
    try {
      return read();
    } catch (error) {
      problems.push(problem((error as Error).message.replace(/^./, (first) => first.toUpperCase())));
      return undefined;
    }
  };
  const settings = attempt(() => readSettings(env));
  const webhooks = attempt(() => readWebhookSettings(env));
  const publicUrl = attempt(() => readPublicUrl(env));
  if (!settings) return { settings: problems };
  attempt(() => assertQueueIsWorked(settings));

  const [onGitHub, queue] = await Promise.all([
    checkGitHub({ settings, webhooks, publicUrl }),
    checkQueue(settings.queue),
  ]);
  return { settings: orOk(problems, 'The variables are valid.'), ...onGitHub, queue };
}

async function checkGitHub({ settings: { credentials }, webhooks, publicUrl }: Setup): Promise<Diagnosis> {
  const { octokit } = new GitHubApp(credentials);
  const apiUrl = credentials.baseUrl ?? 'https://api.github.com';
  let app: RegisteredApp;
  try {
    app = await readApp(octokit);
  } catch (error) {
    return { key: [keyProblem(error, credentials.appId, apiUrl)] };
  }

  const { settingsPage } = app;
  const log = readDeliveries(octokit);
  const delivers = await log.then(
    ([last]) => !!last && hasArrived(last),
    () => false,
  );
  const redelivers = webhooks?.redeliveryIntervalMs !== 0;
  const [installations, webhook, deliveries] = await Promise.all(
    [
      checkInstallations(octokit, app),
      checkWebhook(octokit, { settingsPage, apiUrl, publicUrl, proxyUrl: webhooks?.proxyUrl, delivers }),
      log.then((recent) => checkDeliveries(recent, settingsPage, redelivers)),
    ].map((check) => check.catch((error: unknown) => [problem(`Could not be checked. ${describeFailure(error)}`)])),
  );
  return {
    key: [ok(`GitHub accepts the key of ${app.slug}, App ${credentials.appId}.`)],
    clock: [checkClock(app)],
    permissions: checkPermissions(app),
    events: checkEvents(app),
    installations,
    webhook,
    deliveries,
  };
}
