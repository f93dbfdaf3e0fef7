import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, type Remote } from './client.js';
import { classifyFailure, refusalOf, type GitHubFault } from './faults.js';
import { ensureCheckRun } from './publish/check-run.js';
import { publishComments, type Outcome, type PullRequestReview } from './pull-request-review.js';

export interface Posted extends Outcome {
  /** Only an App's token may make a check run; that of GitHub Actions is one. */
  readonly checkRefusal?: GitHubFault;
}

/** There is no queue to come back from, so the pauses are taken here, and are short. */
const PAUSES_MS = [1000, 4000, 15_000];
const LONGEST_PAUSE_MS = 120_000;

export function remoteWithToken(repository: Remote['repository'], token: string, baseUrl?: string): Remote {
  const octokit = createClient({ baseUrl, authorize: async () => `token ${token}` });
  const login = async (): Promise<string> =>
    (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
  return { octokit, repository, login };
}

/** Publishes as the App would. Undefined, with nothing written, if the pull request has closed or moved on. */
export async function postWithToken(remote: Remote, reviewed: PullRequestReview): Promise<Posted | undefined> {
  const { number, head } = reviewed.pull;
  const target = { subject: { kind: 'pull-request', number }, head: head.sha, delivery: randomUUID() } as const;
  return withRetries(async () => {
    const outcome = await publishComments(remote, reviewed);
    return outcome && { ...outcome, checkRefusal: await refusalOf(ensureCheckRun(remote, target, outcome.check)) };
  });
}

async function withRetries<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt();
    } catch (error) {
      const failure = classifyFailure(error);
      const waitMs = failure.kind === 'rate-limit' ? failure.afterMs : pause;
      if (failure.kind === 'final' || waitMs > LONGEST_PAUSE_MS) throw error;
      await sleep(waitMs);
    }
  }
  return attempt();
}
