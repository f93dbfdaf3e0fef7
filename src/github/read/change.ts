import type { Change } from '../../review/change.js';
import { likelyReads } from '../../review/likely-reads.js';
import type { Remote } from '../client.js';
import { DIFF_NOT_AVAILABLE, GitHubFault, isRefusal } from '../faults.js';
import { inAdvance } from '../in-advance.js';
import type { BlobRef } from './blobs.js';
import { changedFiles, withoutStalePatches, type DiffEntry } from './changed-files.js';
import { Commits, type FileListing } from './commits.js';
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

/** A pull request as an event has it. */
export interface ExpectedPull {
  readonly number: number;
  readonly head: string;
  readonly baseRef: string;
  readonly baseSha?: string;
}

/** The reads that went out together with that of the pull request itself. */
export interface EarlyReads {
  readonly expected: ExpectedPull;
  readonly commits: Commits;
  readonly withBranch: Promise<CommitComparison | undefined>;
  readonly listed: Promise<DiffEntry[] | undefined>;
}

/** `isWanted` settles once the pull request is read. No further page of its files is asked for before that. */
export function startReading(remote: Remote, expected: ExpectedPull, isWanted: Promise<boolean>): EarlyReads {
  const { number, head, baseRef, baseSha } = expected;
  return {
    expected,
    commits: commitsStartingWith(remote, baseSha === undefined ? [head] : [head, baseSha]),
    withBranch: inAdvance(unlessRefused(compareCommits(remote, baseRef, head))),
    listed: inAdvance(listFiles(remote, number, isWanted)),
  };
}

export async function readPullRequestChange(
  remote: Remote,
  pull: PullRequest,
  early?: EarlyReads,
): Promise<RemoteChange> {
  const { number, head, base, isOpen } = pull;
  const commits = early?.commits ?? commitsStartingWith(remote, [head.sha, base.sha]);
  const usable = isOpen && early?.expected.head === head.sha && early.expected.baseRef === base.ref ? early : undefined;
  const [comparison, firstListed] = await Promise.all([
    compareWithBase(remote, pull, usable?.withBranch),
    usable?.listed ?? listFiles(remote, number),
  ]);
  // The list names no commit, and one that was read early may be from before GitHub showed the push.
  const isBehind = usable && firstListed && !hasAllOf(firstListed, comparison.files);
  const listed = isBehind ? await listFiles(remote, number) : firstListed;
  // Where GitHub cannot show the pull request's diff, it has no line for a comment.
  const files = listed
    ? withoutStalePatches(listed, comparison.files)
    : comparison.files.map((file) => ({ ...file, patch: undefined }));
  return assemble(commits, head.sha, { ...comparison, files }, early?.expected.baseSha ?? base.sha);
}

export async function readMergeGroupChange(remote: Remote, base: string, head: string): Promise<RemoteChange> {
  const commits = commitsStartingWith(remote, [head, base]);
  // A merge group's head is built on its base.
  const comparison = (await compare(remote, base, head)) ?? { baseTip: base, mergeBase: base, files: [] };
  return assemble(commits, head, comparison);
}

export async function readPushChange(remote: Remote, push: Push): Promise<RemoteChange> {
  return assemble(new Commits(remote), push.head, await compareWithFormerHead(remote, push));
}

function commitsStartingWith(remote: Remote, shas: readonly string[]): Commits {
  const commits = new Commits(remote);
  for (const sha of shas) void commits.listing(sha);
  return commits;
}

function listFiles(
  { octokit, repository }: Remote,
  number: number,
  isWanted = Promise.resolve(true),
): Promise<DiffEntry[] | undefined> {
  const query = { ...repository, pull_number: number, per_page: 100 };
  const readPages = async (): Promise<DiffEntry[]> => {
    const files: DiffEntry[] = [];
    for await (const { data } of octokit.paginate.iterator(octokit.rest.pulls.listFiles, query)) {
      files.push(...data);
      if (!(await isWanted)) break;
    }
    return files;
  };
  return ifAvailable(readPages());
}

function hasAllOf(listed: readonly DiffEntry[], compared: readonly DiffEntry[]): boolean {
  const shas = new Map(listed.map(({ filename, sha }) => [filename, sha]));
  return compared.every(({ filename, sha }) => shas.get(filename) === sha);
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
async function compareWithBase(
  remote: Remote,
  { base, head, isOpen }: PullRequest,
  started?: EarlyReads['withBranch'],
): Promise<CommitComparison> {
  // Once merged, the branch holds the head, and would show no change.
  const withBranch = isOpen ? await (started ?? unlessRefused(compareCommits(remote, base.ref, head.sha))) : undefined;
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

async function assemble(
  commits: Commits,
  headSha: string,
  comparison: CommitComparison,
  nearBase?: string,
): Promise<RemoteChange> {
  void inAdvance(expectBlobs(commits, headSha, comparison, nearBase));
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

/**
 * Asks for the configuration and the code in one query, and does not wait for a tree of the base where a commit near it
 * is at hand: the two mostly have the same blobs. Those that differ are fetched when they are read.
 */
async function expectBlobs(
  commits: Commits,
  headSha: string,
  { baseTip, mergeBase, files }: CommitComparison,
  nearBase = baseTip,
): Promise<void> {
  const nearest = (sha: string): string => [sha, nearBase].find((each) => commits.isAtHand(each)) ?? sha;
  const shas = [headSha, nearest(mergeBase), nearest(baseTip)];
  const [head, base, tip] = await Promise.all(shas.map((sha) => commits.listing(sha)));
  const { config, code } = likelyReads(files.flatMap((file) => [file.filename, file.previous_filename ?? []].flat()));
  const blobsAt = (paths: readonly string[], listings: readonly FileListing[]): BlobRef[] =>
    paths.flatMap((path) => listings.flatMap((listing) => listing.get(path) ?? []));
  commits.expect([...blobsAt(config, [tip, head, base]), ...blobsAt(code, [head, base])]);
}
