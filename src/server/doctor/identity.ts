import type { Octokit } from '@octokit/rest';
import { describeFailure, GitHubFault } from '../../github/faults.js';
import { plural } from '../../text/quote.js';
import { note, ok, problem, type Result } from './result.js';

export interface Grants {
  readonly permissions: Readonly<Record<string, string | undefined>>;
  readonly events: readonly string[];
}

/** The App as GitHub knows it. */
export interface RegisteredApp extends Grants {
  readonly slug: string;
  readonly publicPage: string;
  readonly settingsPage: string;
  /** How far this machine's clock is ahead of GitHub's. NaN where GitHub gave no time. */
  readonly clockAheadMs: number;
}

/** The Date header has whole seconds, and takes a while to arrive. */
const CLOCK_NOISE_S = 10;
/** Past this, GitHub can refuse the App's signature until an answer has told us its time. */
const CLOCK_LIMIT_S = 120;

export async function readApp(octokit: Octokit): Promise<RegisteredApp> {
  const { data, headers } = await octokit.rest.apps.getAuthenticated();
  if (!data?.slug) throw new Error('The answer does not describe an App');
  const { slug, owner, permissions, events, html_url: publicPage } = data;
  const organization = owner && 'type' in owner && owner.type === 'Organization' ? `/organizations/${owner.login}` : '';
  const account = owner && 'slug' in owner ? `/enterprises/${owner.slug}` : organization;
  const settingsPage = new URL(`${account}/settings/apps/${slug}`, publicPage).href;
  const clockAheadMs = Date.now() - Date.parse(String(headers.date));
  return { slug, permissions, events, publicPage, settingsPage, clockAheadMs };
}

/** Why `readApp` failed. */
export function keyProblem(error: unknown, appId: number, apiUrl: string): Result {
  const reason = describeFailure(error);
  const { code, failure } = error instanceof GitHubFault ? error : { code: undefined, failure: undefined };
  const host = new URL(apiUrl).host;
  const checkHost = 'GHE_HOST or GITHUB_API_URL, if you set one';
  if (failure?.kind === 'rate-limit' || Number(code) >= 500) return problem(`${reason}. Try again later.`);
  if (code === 404) return problem(`${host} has no App ${appId}. Check APP_ID, and ${checkHost}.`);
  if (code === 401 && /'(iat|exp)'/.test(reason)) {
    return problem(`${host} refuses the time in the App's signature. Set this machine's clock, with NTP.`);
  }
  if (code === 401) {
    return problem(
      `${host} does not accept this key for App ${appId}. Compare APP_ID with the App ID on the App's settings page. If it is right, generate a new private key there.`,
    );
  }
  return problem(`${reason}. Check that this machine can reach ${host}, and ${checkHost}.`);
}

export function checkClock({ clockAheadMs }: RegisteredApp): Result {
  if (Number.isNaN(clockAheadMs)) return note('GitHub gave no time to compare the clock with.');
  const seconds = Math.round(Math.abs(clockAheadMs) / 1000);
  if (seconds <= CLOCK_NOISE_S) return ok("This machine's clock agrees with GitHub's.");
  const amount = seconds > CLOCK_LIMIT_S ? plural(Math.round(seconds / 60), 'minute') : plural(seconds, 'second');
  const off = `This machine's clock is ${amount} ${clockAheadMs > 0 ? 'ahead of' : 'behind'} GitHub's.`;
  return seconds > CLOCK_LIMIT_S
    ? problem(`${off} Set it, with NTP.`)
    : note(`${off} linephant allows for that, but NTP would keep it from drifting further.`);
}
