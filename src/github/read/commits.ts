import pLimit from 'p-limit';
import type { Tree } from '../../lint/tree.js';
import type { Remote } from '../client.js';
import { FINAL, GitHubFault } from '../faults.js';
import { Blobs, type BlobRef } from './blobs.js';

/** The regular files of a commit by path. Symbolic links and submodules are not among them. */
export type FileListing = ReadonlyMap<string, BlobRef>;

interface TreeEntry {
  readonly path: string;
  readonly mode: string;
  readonly type: string;
  readonly sha: string;
  readonly size?: number;
}

const CALLS_AT_ONCE = 6;

/** Reads a repository's commits. What several of them share is fetched once. */
export class Commits {
  private readonly listings = new Map<string, Promise<FileListing>>();
  private readonly limit = pLimit(CALLS_AT_ONCE);
  private readonly blobs: Blobs;

  constructor(private readonly remote: Remote) {
    this.blobs = new Blobs(remote, this.limit);
  }

  /** `sha` names a commit or a tree. */
  listing(sha: string): Promise<FileListing> {
    if (!this.listings.has(sha)) this.listings.set(sha, this.fetchListing(sha));
    return this.listings.get(sha)!;
  }

  tree(listing: FileListing): Tree {
    return {
      list: async () => [...listing.keys()],
      read: async (paths) => {
        const present = paths.filter((path) => listing.has(path));
        const contents = await Promise.all(present.map((path) => this.blobs.read(listing.get(path)!)));
        return new Map(present.map((path, index) => [path, contents[index]]));
      },
    };
  }

  private async fetchListing(sha: string): Promise<FileListing> {
    const whole = await this.fetchEntries(sha, { recursive: '1' });
    if (whole) return regularFiles(whole);

    const top = await this.fetchEntries(sha, {});
    if (!top) throw new GitHubFault('A folder holds more files than GitHub will list', FINAL);
    const files = regularFiles(top);
    const folders = top.filter(({ type }) => type === 'tree');
    const listings = await Promise.all(folders.map((folder) => this.listing(folder.sha)));
    folders.forEach((folder, index) =>
      listings[index].forEach((blob, path) => files.set(`${folder.path}/${path}`, blob)),
    );
    return files;
  }

  /** Undefined where GitHub cuts the list short. */
  private async fetchEntries(sha: string, depth: { recursive?: string }): Promise<readonly TreeEntry[] | undefined> {
    const { octokit, repository } = this.remote;
    const { data } = await this.limit(() => octokit.rest.git.getTree({ ...repository, tree_sha: sha, ...depth }));
    return data.truncated ? undefined : data.tree;
  }
}

function regularFiles(entries: readonly TreeEntry[]): Map<string, BlobRef> {
  const files = entries.filter(({ mode }) => mode.startsWith('100'));
  return new Map(files.map(({ path, sha, size = 0 }) => [path, { oid: sha, size }]));
}
