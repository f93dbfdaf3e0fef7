// Work that only finds other work. Each review becomes a task of its own, which waits for its turn on its pull request.
import type { Octokit } from '@octokit/rest';
import { subjectKey, type Subject } from './check-id.js';
import type { Remote } from './client.js';
import { isChecked, readCheckRuns } from './publish/check-run.js';
import { mayPush } from './read/collaborators.js';
import { newestPullRequests, openPullRequestsAt, readPullRequest, type PullRequest } from './read/pull-request.js';
import { defer, originOf } from './task.js';
import type { BackfillTask, CommandTask, DeferredTask, InstallationTask, PullRequestTask } from './task.js';
import type { RepositoryOrigin, RerunTask, ReviewTask } from './task.js';

/** In each repository. At some 15 calls a review, that is a seventh of an installation's hourly allowance. */
export const BACKFILL_LIMIT = 50;

export async function findReruns(remote: Remote, task: RerunTask): Promise<ReviewTask[]> {
  const runs = await readCheckRuns(remote, task.head);
  const subjects: Subject[] =
    runs.length > 0
      ? [...new Map(runs.map(({ subject }) => [subjectKey(subject), subject])).values()]
      : (await openPullRequestsAt(remote, task.head)).map((number) => ({ kind: 'pull-request', number }));
  return subjects.map((subject) => ({ ...task, ...subject, rerun: true }));
}

/** Nothing where the sender may not ask, or the pull request is closed. */
export async function findRequestedReview(remote: Remote, task: CommandTask): Promise<ReviewTask[]> {
  if (!task.isAuthor && !(await mayPush(remote, task.sender))) return [];
  const pull = await readPullRequest(remote, task.number);
  return pull.isOpen ? [{ ...reviewOf(pull, task), rerun: true }] : [];
}

/** GitHub sometimes sends no event for a push, so a task for an older head looks after the current one. */
export async function findUncheckedHead(
  remote: Remote,
  task: PullRequestTask,
  pull: PullRequest,
): Promise<ReviewTask[]> {
  if (!pull.isOpen || (await isChecked(remote, { subject: task, head: pull.head.sha }))) return [];
  return [{ ...reviewOf(pull, task), only: task.only === 'check' ? 'check' : undefined }];
}

export async function findRepositories(octokit: Octokit, task: InstallationTask): Promise<BackfillTask[]> {
  const listAll = async (): Promise<string[]> => {
    const all = await octokit.paginate(octokit.rest.apps.listReposAccessibleToInstallation, { per_page: 100 });
    return all.filter(({ archived }) => !archived).map(({ full_name: name }) => name);
  };
  return (task.repositories.length > 0 ? task.repositories : await listAll()).map((name) => {
    const [owner, repo] = name.split('/');
    return { ...originOf(task), kind: 'backfill', owner, repo };
  });
}

/** The reviews start `pauseMs` apart, so that they do not run into the rate limits that live work needs. */
export async function findOpenPullRequests(
  remote: Remote,
  task: BackfillTask,
  pauseMs: number,
): Promise<DeferredTask[]> {
  const pulls = await newestPullRequests(remote, BACKFILL_LIMIT);
  return pulls.map((pull, index) => defer({ ...reviewOf(pull, task), only: 'check' }, index === 0 ? 0 : pauseMs));
}

function reviewOf({ number, head, base, updatedAt }: PullRequest, origin: RepositoryOrigin): PullRequestTask {
  const { owner, repo } = origin;
  const subject = { kind: 'pull-request', number, head: head.sha, baseRef: base.ref, baseSha: base.sha } as const;
  return { ...originOf(origin), owner, repo, ...subject, happenedAt: updatedAt };
}
