import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, type Remote } from './client.js';
import { classifyFailure, refusalOf, type GitHubFault } from './faults.js';
import { LateWrites } from './late-writes.js';
import { ensureCheckRun } from './publish/check-run.js';
import { publishReview, type PublishedReview, type PullRequestReview } from './pull-request-review.js';

export interface TokenRemote extends Remote {
  readonly lateWrites: LateWrites;
}

export interface Posted extends PublishedReview {
  /** Only an App's token may make a check run; that of GitHub Actions is one. */
  readonly checkRefusal?: GitHubFault;
}

/** There is no queue to come back from, so the pauses are taken here, and are short. */
const PAUSES_MS = [1000, 4000, 15_000];
const LONGEST_PAUSE_MS = 120_000;

export function remoteWithToken(repository: Remote['repository'], token: string, apiUrl?: string): TokenRemote {
  const baseUrl = apiUrl?.replace(/\/+$/, '') || undefined;
  const lateWrites = new LateWrites();
  const octokit = createClient({ baseUrl, lateWrites, authorize: async () => `token ${token}` });
  const login = async (): Promise<string> =>
    (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
  return { octokit, repository, login, lateWrites };
}

/** Publishes as the App would. Undefined, with nothing written, if the pull request has closed or changed. */
export async function postWithToken(remote: TokenRemote, reviewed: PullRequestReview): Promise<Posted | undefined> {
  const { number, head } = reviewed.pull;
  const target = { subject: { kind: 'pull-request', number }, head: head.sha, delivery: randomUUID() } as const;
  let checkRefusal: GitHubFault | undefined;
  for (let failures = 0; ; failures++) {
    let waitMs: number | undefined;
    try {
      const outcome = await publishReview(remote, reviewed, {
        publishCheck: async (check) => void (checkRefusal ??= await refusalOf(ensureCheckRun(remote, target, check))),
        annotatesAfter: (fault) => pauseAfter(fault, failures) === undefined,
      });
      waitMs = outcome?.commentsFault && pauseAfter(outcome.commentsFault, failures);
      if (waitMs === undefined) return outcome && { ...outcome, checkRefusal };
    } catch (error) {
      waitMs = pauseAfter(error, failures);
      if (waitMs === undefined) throw error;
    }
    await sleep(Math.max(waitMs, remote.lateWrites.remainingMs));
  }
}

/** Undefined where there will be no other try. */
function pauseAfter(error: unknown, earlierFailures: number): number | undefined {
  const failure = classifyFailure(error);
  if (failure.kind === 'final' || earlierFailures >= PAUSES_MS.length) return undefined;
  const waitMs = failure.kind === 'rate-limit' ? failure.afterMs : PAUSES_MS[earlierFailures];
  return waitMs <= LONGEST_PAUSE_MS ? waitMs : undefined;
}
