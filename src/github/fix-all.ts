import { fixChange } from '../review/fix-change.js';
import type { ReviewOptions } from '../review/review-change.js';
import type { Remote } from './client.js';
import { isRefusal } from './faults.js';
import { count } from './publish/markdown.js';
import { readPullRequestChange } from './read/change.js';
import { mayPush } from './read/collaborators.js';
import { readPullRequest, type PullRequest } from './read/pull-request.js';
import type { FixAllTask } from './task.js';

const HEADLINE = 'Apply the style fixes of linephant';
const MOVED = 'the branch has moved since this check. Use the check on its newest commit.';
const COMMIT = `mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }`;

/** Commits every proven fix for the reported findings. Resolves to the reason, if it does not. */
export async function fixAll(remote: Remote, task: FixAllTask, options: ReviewOptions): Promise<string | undefined> {
  const pull = await readPullRequest(remote, task.number);
  if (!pull.isOpen) return 'the pull request is closed.';
  if (pull.isFork || !remote.app?.mayPush) return 'linephant may not push to this branch.';
  if (!(await mayPush(remote, task.sender))) return `\`${task.sender}\` may not push to this repository.`;
  if (pull.head.sha !== task.head) return (await isOwnCommit(remote, pull, task)) ? undefined : MOVED;

  const files = await fixChange(await readPullRequestChange(remote, pull), options);
  if (files.length === 0) return 'nothing is left to fix.';
  const { owner, repo } = remote.repository;
  const fixed = files.reduce((sum, file) => sum + file.fixed, 0);
  const body = `Fixes ${count(fixed, 'finding')} in ${count(files.length, 'file')}, as ${task.sender} asked.`;
  const additions = files.map(({ path, after }) => ({ path, contents: Buffer.from(after).toString('base64') }));
  try {
    await remote.octokit.graphql(COMMIT, {
      input: {
        branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: pull.head.ref },
        expectedHeadOid: task.head,
        message: { headline: HEADLINE, body },
        fileChanges: { additions },
      },
    });
    return undefined;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.code === 'STALE_DATA' ? MOVED : error.message;
  }
}

/** After a second click, or a try whose answer was lost, the branch has moved by the very commit that was asked for. */
async function isOwnCommit({ octokit, repository }: Remote, pull: PullRequest, task: FixAllTask): Promise<boolean> {
  const { data } = await octokit.rest.git.getCommit({ ...repository, commit_sha: pull.head.sha });
  return data.message.startsWith(HEADLINE) && data.parents[0]?.sha === task.head;
}
