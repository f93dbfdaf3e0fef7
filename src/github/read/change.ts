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

/** It has at least one of `before` and `baseBranch`. */
export interface Push {
  readonly head: string;
  /** Where the branch was, unless it is new. */
  readonly before?: string;
  /** The branch that it is to be merged into, if any. */
  readonly baseBranch?: string;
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

export async function readPushChange(remote: Remote, push: Push): Promise<RemoteChange> {
  return assemble(new Commits(remote), push.head, await compareWithFormerHead(remote, push));
}

/** A merge or a rebase also brings commits of the base branch, whose findings are not the author's. */
async function compareWithFormerHead(remote: Remote, { head, before, baseBranch }: Push): Promise<CommitComparison> {
  if (before === undefined) return compareCommits(remote, baseBranch!, head);
  if (baseBranch === undefined) return compareCommits(remote, before, head);
  const [now, earlier] = await Promise.all(
    [head, before].map((sha) => unlessRefused(compareCommits(remote, baseBranch, sha))),
  );
  // Neither is known for a branch with a history of its own.
  return now && now.mergeBase !== earlier?.mergeBase ? now : compareCommits(remote, before, head);
}

/** By the branch's name, so that a configuration fixed there since the last push counts on a re-run. */
async function compareWithBase(remote: Remote, { base, head, isOpen }: PullRequest): Promise<CommitComparison> {
  // Once merged, the branch holds the head, and would show no change.
  const withBranch = isOpen ? await unlessRefused(compareCommits(remote, base.ref, head.sha)) : undefined;
  return withBranch ?? compareCommits(remote, base.sha, head.sha);
}

async function unlessRefused<Answer>(reading: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

async function compareCommits(remote: Remote, base: string, head: string): Promise<CommitComparison> {
  return (await compare(remote, base, head)) ?? { ...(await findMergeBase(remote, base, head)), files: [] };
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
