import type { Change } from '../../review/change.js';
import type { Remote } from '../client.js';
import { DIFF_NOT_AVAILABLE, GitHubFault, isRefusal } from '../faults.js';
import { changedFiles, withoutStalePatches, type DiffEntry } from './changed-files.js';
import { Commits } from './commits.js';
import { findMergeBase } from './merge-base.js';
import type { PullRequest } from './pull-request.js';

export interface RemoteChange extends Change {
  readonly mergeBaseSha: string;
}

interface CommitComparison {
  readonly baseTip: string;
  readonly mergeBase: string;
  readonly files: readonly DiffEntry[];
}

export async function readPullRequestChange(remote: Remote, pull: PullRequest): Promise<RemoteChange> {
  const { octokit, repository } = remote;
  const commits = new Commits(remote);
  const query = { ...repository, pull_number: pull.number, per_page: 100 };
  const [comparison, listed] = await Promise.all([
    compareWithBase(remote, pull),
    ifAvailable(octokit.paginate(octokit.rest.pulls.listFiles, query)),
    commits.listing(pull.head.sha),
  ]);
  // Where GitHub cannot show the pull request's diff, it has no line for a comment.
  const files = listed
    ? withoutStalePatches(listed, comparison.files)
    : comparison.files.map((file) => ({ ...file, patch: undefined }));
  return assemble(commits, pull.head.sha, { ...comparison, files });
}

export async function readMergeGroupChange(remote: Remote, base: string, head: string): Promise<RemoteChange> {
  // A merge group's head is built on its base.
  const comparison = (await compare(remote, base, head)) ?? { baseTip: base, mergeBase: base, files: [] };
  return assemble(new Commits(remote), head, comparison);
}

/** By the branch's name, so that a configuration fixed there since the last push counts on a re-run. */
async function compareWithBase(remote: Remote, { base, head, isOpen }: PullRequest): Promise<CommitComparison> {
  const compareWith = async (ref: string): Promise<CommitComparison> =>
    (await compare(remote, ref, head.sha)) ?? { ...(await findMergeBase(remote, ref, head.sha)), files: [] };
  try {
    // Once merged, the branch holds the head, and would show no change.
    if (isOpen) return await compareWith(base.ref);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return compareWith(base.sha);
}

async function compare(
  { octokit, repository }: Remote,
  base: string,
  head: string,
): Promise<CommitComparison | undefined> {
  const query = { ...repository, basehead: `${base}...${head}`, per_page: 1 };
  const data = (await ifAvailable(octokit.rest.repos.compareCommitsWithBasehead(query)))?.data;
  return data && { baseTip: data.base_commit.sha, mergeBase: data.merge_base_commit.sha, files: data.files ?? [] };
}

/** Undefined where the diff is "taking too long to generate". The trees and blobs then have to do. */
async function ifAvailable<Diff>(reading: Promise<Diff>): Promise<Diff | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof GitHubFault && error.code === DIFF_NOT_AVAILABLE) return undefined;
    throw error;
  }
}

async function assemble(commits: Commits, headSha: string, comparison: CommitComparison): Promise<RemoteChange> {
  const shas = [headSha, comparison.mergeBase, comparison.baseTip];
  const [head, mergeBase, baseTip] = await Promise.all(shas.map((sha) => commits.listing(sha)));
  return {
    files: changedFiles(mergeBase, head, comparison.files),
    head: commits.tree(head),
    mergeBase: commits.tree(mergeBase),
    configTree: commits.tree(baseTip),
    mergeBaseSha: comparison.mergeBase,
  };
}
