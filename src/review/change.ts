import type { Tree } from '../lint/tree.js';

/** Lines as git counts them: from 1, ended by LF alone. Both ends are inclusive. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface ChangedFile {
  readonly path: string;
  /** Where the merge base has the file; undefined if the change adds it. */
  readonly basePath: string | undefined;
  readonly removed: boolean;
  /** The host's unified diff, from its first `@@`. Without one the blobs are compared, and no line takes a comment. */
  readonly patch?: string;
}

/** A commit that a merge brings in, and how the merge's files differ from it. */
export interface Parent {
  readonly tree: Tree;
  readonly files: readonly ChangedFile[];
}

/** A pull request, a local range or the index. */
export interface Change {
  readonly files: readonly ChangedFile[];
  readonly head: Tree;
  readonly mergeBase: Tree;
  /** While a merge is in progress. A finding that any of them has is old. */
  readonly otherParents?: readonly Parent[];
  /** Where configuration and baseline come from: the base branch, so that a change cannot pick its own rules. */
  readonly configTree: Tree;
}
