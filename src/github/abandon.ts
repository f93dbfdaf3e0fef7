import { loadConfig } from '../config/load.js';
import type { Tree } from '../lint/tree.js';
import type { Remote } from './client.js';
import { classifyFailure, describeFailure, refusalOf } from './faults.js';
import { findReruns, findUncheckedHead } from './follow-ups.js';
import { failCheckRun, noteOnCheckRun } from './publish/check-run.js';
import { failureSummary } from './publish/summary.js';
import { Commits } from './read/commits.js';
import { contentsTree } from './read/contents.js';
import { readPullRequest } from './read/pull-request.js';
import { checkTargetOf, type TaskContext } from './task-context.js';
import { isReview, type FixAllTask, type RerunTask, type ReviewTask, type GitHubTask } from './task.js';

export interface AbandonContext extends TaskContext {
  /** Reading the configuration may be what keeps killing the process. */
  readonly skipsConfig?: boolean;
}

/**
 * Tells the pull request why a task was given up, and resolves to the tasks that follow. Throws while GitHub cannot be
 * told, and is then worth another try.
 */
export async function abandonTask(task: GitHubTask, error: unknown, context: AbandonContext): Promise<GitHubTask[]> {
  const reason = describeFailure(error);
  const next: GitHubTask[] = [];
  const tell = async (task: ReviewTask | RerunTask | FixAllTask): Promise<void> => {
    const remote = await context.app.remote(task, context);
    if (task.kind === 'fix-all') {
      return noteOnCheckRun(remote, checkTargetOf(task), `Fix all could not finish: ${reason}`);
    }
    for (const review of task.kind === 'rerun' ? await findReruns(remote, task) : [task]) {
      next.push(...(await abandonReview(remote, review, reason, context)));
    }
  };
  if (!('head' in task) || (isReview(task) && task.only === 'comments')) return [];
  const refusal = await refusalOf(tell(task));
  if (refusal) context.log.warn({ reason: refusal.message }, 'The failure cannot be shown on GitHub');
  return next;
}

async function abandonReview(
  remote: Remote,
  task: ReviewTask,
  reason: string,
  { skipsConfig }: AbandonContext,
): Promise<GitHubTask[]> {
  const pull = task.kind === 'pull-request' ? await ifPossible(readPullRequest(remote, task.number)) : undefined;
  const base = task.kind === 'merge-group' ? task.base : (pull?.base.ref ?? task.baseRef);
  const blocks = base === undefined || skipsConfig || (await blocksMerge(remote, base));
  const conclusion = blocks ? 'failure' : 'neutral';
  await failCheckRun(remote, checkTargetOf(task), conclusion, failureSummary(reason, conclusion));
  const hasMoved = task.kind === 'pull-request' && pull && pull.head.sha !== task.head;
  return hasMoved ? findUncheckedHead(remote, task, pull) : [];
}

/**
 * Whether a failure of ours should block the merge: not under `fail-on: never`, and not without a configuration. The
 * usual way to read it may be what failed, so there is a second. Where neither works, it blocks.
 */
async function blocksMerge(remote: Remote, base: string): Promise<boolean> {
  const commits = new Commits(remote);
  const blocks = async (tree: Tree): Promise<boolean> => {
    const { origin, packages, review } = await loadConfig(tree, { paths: await tree.list(), only: () => false });
    return (origin !== undefined || packages.length > 0) && review.failOn !== 'never';
  };
  return (
    (await ifPossible(commits.listing(base).then((listing) => blocks(commits.tree(listing))))) ??
    (await ifPossible(blocks(contentsTree(remote, base)))) ??
    true
  );
}

/** A rate limit would stop the check run as well, so it is passed on. */
async function ifPossible<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (classifyFailure(error).kind === 'rate-limit') throw error;
    return undefined;
  }
}
