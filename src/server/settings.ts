import { createPrivateKey } from 'node:crypto';
import { resolve } from 'node:path';
import { getPrivateKey } from '@probot/get-private-key';
import type { QueuePlace } from '../jobs/open-queue.js';
import type { Address } from './listen.js';

type Env = NodeJS.ProcessEnv;

export const WEBHOOK_PATH = '/api/github/webhooks';
/** GitHub wants a public address for a new App, and this one is reserved: it never resolves. */
export const PLACEHOLDER_URL = 'https://linephant.example';

const LOG_LEVELS = ['info', 'trace', 'debug', 'warn', 'error', 'fatal', 'silent'];
const MAX_PORT = 65_535;
const MAX_TIMER_MS = 2 ** 31 - 1;

interface Credentials {
  readonly appId: number;
  readonly privateKey: string;
  readonly baseUrl?: string;
}

export interface Timing {
  /** The first pause after a failure. */
  readonly retryDelayMs: number;
  /** How long GitHub may take to finish a write that failed. */
  readonly lateWriteMs: number;
  /** How long after its delivery a review shows as queued or in progress. */
  readonly announceAfterMs: number;
  readonly backfillPauseMs: number;
}

/** What `serve` and `worker` have in common. */
export interface ServiceSettings {
  readonly credentials: Credentials;
  readonly logLevel: string;
  readonly queue: QueuePlace;
  readonly metrics?: Address;
  readonly concurrency: number;
  readonly threads?: number;
  readonly warmsUp: boolean;
  readonly leaseMs: number;
  readonly timing: Timing;
  readonly shutdownGraceMs: number;
}

export interface WebhookSettings {
  readonly address: Address;
  readonly secret: string;
  readonly proxyUrl?: string;
  readonly redeliveryIntervalMs: number;
}

export interface RegistrationSettings {
  readonly port: number;
  readonly logLevel: string;
  /** GitHub's page that takes a manifest. */
  readonly newAppUrl: string;
  readonly publicUrl?: string;
  readonly proxyUrl?: string;
}

export function hasCredentials(env: Env): boolean {
  return Boolean(env.APP_ID || env.PRIVATE_KEY || env.PRIVATE_KEY_PATH);
}

/** Like the other readers, throws a message that names the variable and repeats no secret. */
export function readSettings(env: Env): ServiceSettings {
  const metricsPort = wholeNumber(env, 'METRICS_PORT', 0, MAX_PORT);
  return {
    credentials: { appId: appId(env), privateKey: privateKey(env), baseUrl: apiUrl(env) },
    logLevel: choice(env, 'LOG_LEVEL', LOG_LEVELS),
    queue: { dataDir: resolve(env.DATA_DIR || 'data'), redisUrl: url(env, 'REDIS_URL', ['redis', 'rediss']) },
    metrics: metricsPort === undefined ? undefined : { host: env.METRICS_HOST || '127.0.0.1', port: metricsPort },
    concurrency: wholeNumber(env, 'CONCURRENCY', 0, 1000) ?? 8,
    threads: wholeNumber(env, 'LINT_THREADS', 1, 256),
    warmsUp: choice(env, 'WARM_UP', ['true', 'false']) === 'true',
    leaseMs: wholeNumber(env, 'LEASE_MS', 100, MAX_TIMER_MS) ?? 20_000,
    timing: timing(env),
    shutdownGraceMs: wholeNumber(env, 'SHUTDOWN_GRACE_MS', 0, MAX_TIMER_MS) ?? 20_000,
  };
}

export function assertQueueIsWorked({ concurrency, queue }: ServiceSettings): void {
  if (concurrency === 0 && !queue.redisUrl)
    throw new Error('CONCURRENCY=0 leaves all work to workers, which need REDIS_URL.');
}

export function readWebhookSettings(env: Env): WebhookSettings {
  const secret = env.WEBHOOK_SECRET;
  if (!secret?.trim()) {
    throw new Error("WEBHOOK_SECRET is not set, so anyone could pose as GitHub. Set it to the App's webhook secret.");
  }
  return {
    address: { host: env.HOST || 'localhost', port: port(env) },
    secret,
    proxyUrl: webUrl(env, 'WEBHOOK_PROXY_URL'),
    redeliveryIntervalMs: wholeNumber(env, 'REDELIVERY_INTERVAL_MS', 0, MAX_TIMER_MS) ?? 300_000,
  };
}

export function readRegistrationSettings(env: Env): RegistrationSettings {
  return {
    port: port(env),
    logLevel: choice(env, 'LOG_LEVEL', LOG_LEVELS),
    newAppUrl: newAppUrl(env),
    publicUrl: readPublicUrl(env),
    proxyUrl: webUrl(env, 'WEBHOOK_PROXY_URL'),
  };
}

export function readPublicUrl(env: Env): string | undefined {
  return webUrl(env, 'PUBLIC_URL');
}

/** The public address may already end in the path. */
export function webhookUrlAt(publicUrl: string): string {
  const base = publicUrl.replace(/\/+$/, '');
  return base.endsWith(WEBHOOK_PATH) ? base : base + WEBHOOK_PATH;
}

function newAppUrl(env: Env): string {
  const api = new URL(apiUrl(env) ?? 'https://api.github.com');
  // Probot would fetch the new App's key from github.com.
  if (!env.GHE_HOST && api.host !== 'api.github.com') {
    throw new Error('APP_ID is not set. With GITHUB_API_URL, register the App by hand: see docs/hosting.md.');
  }
  const owner = env.GH_ORG ? `/organizations/${encodeURIComponent(env.GH_ORG)}` : '';
  return `${env.GHE_HOST ? api.origin : 'https://github.com'}${owner}/settings/apps/new`;
}

/** The pauses that spare GitHub are all multiples of the first. */
function timing(env: Env): Timing {
  const retryDelayMs = wholeNumber(env, 'RETRY_DELAY_MS', 1, MAX_TIMER_MS) ?? 1000;
  return {
    retryDelayMs,
    lateWriteMs: Math.min(10 * retryDelayMs, MAX_TIMER_MS),
    announceAfterMs: wholeNumber(env, 'ANNOUNCE_AFTER_MS', 0, MAX_TIMER_MS) ?? 3000,
    backfillPauseMs: 2 * retryDelayMs,
  };
}

function appId(env: Env): number {
  const id = wholeNumber(env, 'APP_ID', 1, Number.MAX_SAFE_INTEGER);
  if (!id) throw new Error("APP_ID is not set. Set it to the App ID from the App's settings page.");
  return id;
}

function privateKey(env: Env): string {
  try {
    const key = getPrivateKey({ env });
    if (key && createPrivateKey(key).asymmetricKeyType === 'rsa') return key;
  } catch (cause) {
    throw new Error(keyProblem(env), { cause });
  }
  throw new Error(keyProblem(env));
}

function keyProblem(env: Env): string {
  if (env.PRIVATE_KEY) return "PRIVATE_KEY is not an RSA key. Set it to the App's whole .pem file, plain or in base64.";
  // The value stays unsaid: it may be the key itself, put in the wrong variable.
  if (env.PRIVATE_KEY_PATH) return "PRIVATE_KEY_PATH does not name a readable .pem file with the App's RSA key.";
  return "neither PRIVATE_KEY nor PRIVATE_KEY_PATH is set. Generate a key on the App's settings page.";
}

function apiUrl(env: Env): string | undefined {
  const whole = webUrl(env, 'GITHUB_API_URL')?.replace(/\/+$/, '');
  if (!env.GHE_HOST) return whole;
  const address = `${choice(env, 'GHE_PROTOCOL', ['https', 'http'])}://${env.GHE_HOST}/api/v3`;
  if (env.GHE_HOST.includes('/') || !URL.canParse(address)) {
    throw new Error('GHE_HOST must be a host name with an optional port, such as github.example.com.');
  }
  return address;
}

function port(env: Env): number {
  return wholeNumber(env, 'PORT', 0, MAX_PORT) ?? 3000;
}

function wholeNumber(env: Env, name: string, min: number, max: number): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? '' : ` from ${min} to ${max}`;
  throw new Error(`${name} must be a whole number${range}, not ${JSON.stringify(text.slice(0, 20))}.`);
}

/** The first of `choices` is the default. */
function choice(env: Env, name: string, choices: readonly string[]): string {
  const value = env[name]?.toLowerCase() || choices[0];
  if (choices.includes(value)) return value;
  throw new Error(`${name} must be one of ${choices.join(', ')}, not ${JSON.stringify(env[name])}.`);
}

function webUrl(env: Env, name: string): string | undefined {
  return url(env, name, ['https', 'http']);
}

function url(env: Env, name: string, schemes: readonly string[]): string | undefined {
  const value = env[name];
  if (!value) return undefined;
  const prefixes = schemes.map((scheme) => `${scheme}://`);
  if (URL.canParse(value) && prefixes.some((prefix) => value.startsWith(prefix))) return value;
  throw new Error(`${name} must be a URL that starts with ${prefixes.join(' or ')}.`);
}
