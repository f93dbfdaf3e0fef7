import type { Tree } from '../lint/tree.js';
import { git, gitAnswer, gitFields } from './run.js';
import type { WorkTree } from './work-tree.js';

/** The files of a commit, such as `origin/main`. */
export async function revisionTree(workTree: WorkTree, revision: string): Promise<Tree> {
  return commitTree(workTree.root, await resolveCommit(workTree, revision));
}

/** The same, by a hash that git has given. */
export function commitTree(root: string, commit: string): Tree {
  return storedTree(root, ['ls-tree', '-r', '-z', commit], /^100\d+ blob (\w+)\t(.*)$/s);
}

/** The files as they are staged. */
export function indexTree(workTree: WorkTree): Tree {
  return storedTree(workTree.root, ['ls-files', '--stage', '-z'], /^100\d+ (\w+) 0\t(.*)$/s);
}

/** The same, with our side of each file that has a conflict. */
export function ourIndexTree(root: string): Tree {
  return storedTree(root, ['ls-files', '--stage', '-z'], /^100\d+ (\w+) [02]\t(.*)$/s);
}

export async function resolveCommit(workTree: WorkTree, revision: string): Promise<string> {
  const commit = await findCommit(workTree, revision);
  if (commit !== undefined) return commit;
  const onRemote = await remoteRevision(workTree, revision);
  const hint = onRemote ? `Did you mean \`${onRemote}\`?` : 'Does it need a git fetch?';
  throw new Error(`There is no commit named ${revision}. ${hint}`);
}

/** A fresh clone has most branches only under the remote's name. */
async function remoteRevision(workTree: WorkTree, revision: string): Promise<string | undefined> {
  const others = (await gitAnswer(workTree.root, ['remote']))?.split('\n') ?? [];
  for (const remote of new Set(['origin', ...others])) {
    if (await findCommit(workTree, `${remote}/${revision}`)) return `${remote}/${revision}`;
  }
  return undefined;
}

export async function findCommit({ root, underGit }: WorkTree, revision: string): Promise<string | undefined> {
  if (!underGit) throw new Error(`This needs a git repository, and ${root} is not in one.`);
  return gitAnswer(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
}

/** `regularFile` picks the blob and the path from an entry of the listing, and passes over links and submodules. */
function storedTree(root: string, listCommand: readonly string[], regularFile: RegExp): Tree {
  let listing: Promise<Map<string, string>> | undefined;
  const blobsByPath = (): Promise<Map<string, string>> =>
    (listing ??= gitFields(root, listCommand).then((entries) => {
      const files = entries.map((entry) => regularFile.exec(entry)).filter((match) => match !== null);
      return new Map(files.map(([, blob, path]) => [path, blob]));
    }));

  return {
    list: async () => [...(await blobsByPath()).keys()],
    async read(paths) {
      const blobs = await blobsByPath();
      const present = paths.filter((path) => blobs.has(path));
      const contents = await readBlobs(
        root,
        present.map((path) => blobs.get(path)!),
      );
      return new Map(present.map((path, index) => [path, contents[index]]));
    },
  };
}

async function readBlobs(root: string, blobs: readonly string[]): Promise<Uint8Array[]> {
  if (blobs.length === 0) return [];
  const output = await git(root, ['cat-file', '--batch=%(objectsize)'], `${blobs.join('\n')}\n`);
  let offset = 0;
  return blobs.map((blob) => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start));
    if (Number.isNaN(size)) throw new Error(`The git repository lacks the object ${blob}.`);
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}
