import { treeOf } from '../lint/tree.js';
import type { Change, ChangedFile, Parent } from '../review/change.js';
import { mergeHeads } from './merge.js';
import { commitTree, findCommit, indexTree, resolveCommit } from './revision.js';
import { git, gitAnswer, gitFields } from './run.js';
import { withoutFilters } from './settings.js';
import type { WorkTree } from './work-tree.js';

// Diffs as GitHub makes them, whatever the user's configuration says.
const DIFF = [
  ...['diff', '-z', '--find-renames', '-l0', '--no-relative', '--ignore-submodules', '--no-color', '--no-ext-diff'],
  ...['--no-textconv', '--diff-algorithm=myers', '--inter-hunk-context=0'],
];

/** The work tree, untracked files included, since its merge base with a revision. */
export async function changeSince(workTree: WorkTree, revision: string): Promise<Change> {
  const { root } = workTree;
  const commit = await resolveCommit(workTree, revision);
  const [merging, options, untracked] = await Promise.all([
    mergeHeads(root),
    withoutFilters(root),
    gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  // With more than two commits, git gives the merge base that the merge will have once it is committed.
  const base = await gitAnswer(root, ['merge-base', commit, 'HEAD', ...merging]);
  if (base === undefined) {
    throw new Error(`HEAD has no merge base with ${revision}. In a shallow clone, run git fetch --unshallow first.`);
  }
  const since = async (parent: string): Promise<Parent> => {
    const tracked = await withPatches(root, [parent], options);
    // A file that was taken out of the index but is still on disk is in both lists.
    const files = new Map(tracked.map((file) => [file.path, file]));
    for (const path of untracked) files.set(path, { path, basePath: files.get(path)?.basePath, removed: false });
    return { files: [...files.values()], tree: commitTree(root, parent) };
  };
  const parents = await Promise.all([...new Set([base, ...merging])].map(since));
  return { ...changeFrom(parents), head: workTree, configTree: workTree };
}

/** What the next commit would hold. */
export async function stagedChange(workTree: WorkTree): Promise<Change> {
  const { root } = workTree;
  const [head, merging] = await Promise.all([findCommit(workTree, 'HEAD'), mergeHeads(root)]);
  const since = async (parent: string | undefined): Promise<Parent> => ({
    files: await withPatches(root, ['--cached', ...(parent ? [parent] : [])]),
    tree: parent ? commitTree(root, parent) : treeOf({}),
  });
  const parents = await Promise.all([head, ...merging].map(since));
  return { ...changeFrom(parents), head: indexTree(workTree), configTree: workTree };
}

/** The tracked files that have changes on disk which are not staged. */
export async function unstagedPaths({ root }: WorkTree): Promise<string[]> {
  return gitFields(root, [...(await withoutFilters(root)), ...DIFF, '--name-only', '--diff-filter=M']);
}

/** A file that a merge takes as it is from another parent is not the committer's work. */
function changeFrom([first, ...otherParents]: readonly Parent[]): Pick<Change, 'files' | 'mergeBase' | 'otherParents'> {
  const differing = otherParents.map(({ files }) => new Set(files.map(({ path }) => path)));
  const files = first.files.filter(({ path, removed }) => removed || differing.every((paths) => paths.has(path)));
  return { files, mergeBase: first.tree, otherParents };
}

async function changedFiles(
  root: string,
  range: readonly string[],
  options: readonly string[],
): Promise<ChangedFile[]> {
  const fields = await gitFields(root, [...options, ...DIFF, '--name-status', ...range, '--']);
  const files: ChangedFile[] = [];
  for (let at = 0; at < fields.length;) {
    const status = fields[at++][0];
    const basePath = fields[at++];
    if (status === 'U') throw new Error(`${basePath} has a merge conflict. Resolve it and stage the file first.`);
    const path = status === 'R' ? fields[at++] : basePath;
    files.push({ path, basePath: status === 'A' ? undefined : basePath, removed: status === 'D' });
  }
  return files;
}

/** Git's own patches allow for its line end conversion, and tell changed lines as the host will. */
async function withPatches(
  root: string,
  range: readonly string[],
  options: readonly string[] = [],
): Promise<ChangedFile[]> {
  const [files, output] = await Promise.all([
    changedFiles(root, range, options),
    git(root, [...options, ...DIFF, '--unified=3', '--no-prefix', '--diff-filter=MR', ...range, '--']),
  ]);
  const patches = new Map<string, string>();
  for (const section of `\n${output.toString('latin1')}`.split('\ndiff --git ')) {
    const header = /\n\+\+\+ ([^\t\n]+)\t?\n(?=@@)/.exec(section);
    if (header) patches.set(unquote(header[1]), section.slice(header.index + header[0].length));
  }
  return files.map((file) => ({ ...file, patch: patches.get(file.path) }));
}

/** Git quotes a name as C does. A name with a rarer escape finds no patch, and its blobs are compared instead. */
function unquote(name: string): string {
  const bytes = name
    .replace(/^"(.*)"$/, '$1')
    .replace(/\\([0-7]{3})|\\(["\\])/g, (_, octal, plain) => plain ?? String.fromCharCode(parseInt(octal, 8)));
  return Buffer.from(bytes, 'latin1').toString();
}
