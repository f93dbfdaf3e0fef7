import pLimit from 'p-limit';
import type { Tree } from '../../lint/tree.js';
import type { Remote } from '../client.js';
import { FINAL, GitHubFault } from '../faults.js';
import { inAdvance } from '../in-advance.js';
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
const HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/;
/** What a file takes in a listing, besides its path. */
const LISTED_FILE_BYTES = 200;

/** Reads a repository's commits. What several of them share is fetched once. */
export class Commits {
  private readonly listings = new Map<string, Promise<FileListing>>();
  private readonly limit = pLimit(CALLS_AT_ONCE);
  private readonly blobs: Blobs;

  constructor(private readonly remote: Remote) {
    this.blobs = new Blobs(remote, this.limit);
  }

  /** `ref` names a commit, a tree or a branch. The answer need not be awaited. */
  listing(ref: string): Promise<FileListing> {
    if (!this.isAtHand(ref)) this.listings.set(ref, inAdvance(this.fetchAndKeep(ref)));
    return this.listings.get(ref)!;
  }

  /** Whether its listing is there or on its way. */
  isAtHand(ref: string): boolean {
    const cached = !this.listings.has(ref) && this.remote.cache?.get<FileListing>(`tree ${ref}`);
    if (cached) this.listings.set(ref, Promise.resolve(cached));
    return this.listings.has(ref);
  }

  /** Starts on blobs that will probably be read. The likeliest come first. */
  expect(blobs: readonly BlobRef[]): void {
    this.blobs.expect(blobs);
  }

  tree(listing: FileListing): Tree {
    return {
      configCache: this.remote.configCache,
      list: async () => [...listing.keys()],
      read: async (paths) => {
        const present = paths.filter((path) => listing.has(path));
        const contents = await Promise.all(present.map((path) => this.blobs.read(listing.get(path)!)));
        return new Map(present.map((path, index) => [path, contents[index]]));
      },
    };
  }

  private async fetchAndKeep(ref: string): Promise<FileListing> {
    const listing = await this.fetchListing(ref);
    // A branch moves.
    if (HASH.test(ref)) this.remote.cache?.set(`tree ${ref}`, listing, sizeOf(listing));
    return listing;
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

function sizeOf(listing: FileListing): number {
  let bytes = 0;
  for (const path of listing.keys()) bytes += LISTED_FILE_BYTES + 2 * path.length;
  return bytes;
}

function regularFiles(entries: readonly TreeEntry[]): Map<string, BlobRef> {
  const files = entries.filter(({ mode }) => mode.startsWith('100'));
  return new Map(files.map(({ path, sha, size = 0 }) => [path, { oid: sha, size }]));
}
