import type { ChangedFile } from '../../review/change.js';
import type { FileListing } from './commits.js';

/** An entry in GitHub's list of a diff's files. */
export interface DiffEntry {
  readonly filename: string;
  readonly status: string;
  readonly sha: string | null;
  readonly patch?: string;
  readonly previous_filename?: string;
}

/**
 * The two trees say what has changed. GitHub's list stops at 300 or 3,000 files, and may lag behind a push, so it only
 * adds the renames and the patches.
 */
export function changedFiles(base: FileListing, head: FileListing, diff: readonly DiffEntry[]): ChangedFile[] {
  const entries = new Map(diff.map((entry) => [entry.filename, entry]));
  const vanished = new Set([...base.keys()].filter((path) => !head.has(path)));
  const changed = [...head].filter(([path, { oid }]) => base.get(path)?.oid !== oid);

  const basePaths = new Map<string, string>();
  for (const [path] of changed) {
    const former = entries.get(path)?.previous_filename;
    if (base.has(path)) basePaths.set(path, path);
    else if (former !== undefined && vanished.delete(former)) basePaths.set(path, former);
  }
  const vanishedByOid = new Map([...vanished].map((path) => [base.get(path)!.oid, path]));
  for (const [path, { oid }] of changed) {
    const sameBytes = vanishedByOid.get(oid);
    if (!basePaths.has(path) && sameBytes !== undefined && vanished.delete(sameBytes)) basePaths.set(path, sameBytes);
  }

  const kept = changed.map(([path, { oid }]): ChangedFile => {
    const basePath = basePaths.get(path);
    const entry = entries.get(path);
    const describesIt = entry?.sha === oid && entry.status !== 'changed' && startOf(entry) === basePath;
    return { path, basePath, removed: false, patch: describesIt ? entry.patch : undefined };
  });
  return [...kept, ...[...vanished].map((path) => ({ path, basePath: path, removed: true }))];
}

/** The file that an entry's patch starts from. */
function startOf({ status, filename, previous_filename: former }: DiffEntry): string | undefined {
  return status === 'added' ? undefined : (former ?? filename);
}

/**
 * A pull request's diff keeps its old merge base until the next push, even if the base branch has taken in some of it.
 * `current` is the diff from today's merge base.
 */
export function withoutStalePatches(listed: readonly DiffEntry[], current: readonly DiffEntry[]): DiffEntry[] {
  const patches = new Map(current.map(({ filename, patch }) => [filename, patch]));
  return listed.map((file) => {
    const other = patches.get(file.filename);
    return file.patch && other && !haveSameEffect(file.patch, other) ? { ...file, patch: undefined } : file;
  });
}

/**
 * Whether two patches gain and lose the same lines. That holds for any two diffs of the same files, whatever their
 * context, their choice among equal lines, or their spelling of line ends and of bytes that are not ASCII.
 */
function haveSameEffect(one: string, other: string): boolean {
  const balance = new Map<string, number>();
  const add = (patch: string, sign: number): void => {
    for (const row of patch.split('\n')) {
      if (row[0] !== '+' && row[0] !== '-') continue;
      const text = row.slice(1).replace(/[^\t -~]|\?/g, '');
      balance.set(text, (balance.get(text) ?? 0) + (row[0] === '+' ? sign : -sign));
    }
  };
  add(one, 1);
  add(other, -1);
  return [...balance.values()].every((count) => count === 0);
}
