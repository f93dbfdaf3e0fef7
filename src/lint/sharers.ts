import type { FileKeys } from './rule.js';

/** Each file may cost a request, and a tree may hold hundreds of one name. */
const MOST_PER_KEY = 3;
const MOST_UNCHECKED = 50;
/** So that the text of a whole tree is never held at once. */
const FILES_PER_READ = 500;

export interface FilesToSearch {
  readonly checked: readonly string[];
  /** Every path of the tree. */
  readonly all: readonly string[];
  /** Whether the rule is on for a file that is not being checked. */
  isCovered(path: string): boolean;
  read(paths: readonly string[]): Promise<Map<string, string>>;
}

function addTo(lists: Map<string, string[]>, key: string, item: string): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The order does not depend on what is being checked, so a part of the tree has no finding that the whole lacks. */
function bestFor(comparison: FileKeys, key: string, paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, fit: comparison.fit(path, key) }))
    .sort((a, b) => b.fit - a.fit || (a.path < b.path ? -1 : 1))
    .slice(0, MOST_PER_KEY)
    .map(({ path }) => path);
}

/** The files that are not being checked, and whose path suggests one of the keys. */
function likelyFiles(comparison: FileKeys, keys: Iterable<string>, files: FilesToSearch): string[] {
  const checked = new Set(files.checked);
  const groups = new Map<string, string[]>();
  for (const path of files.all) if (!checked.has(path)) addTo(groups, comparison.groupOfPath(path), path);
  const likely = new Set<string>();
  for (const key of keys) {
    const fitting = groups.get(comparison.groupOfKey(key))?.filter((path) => comparison.fit(path, key) > 0) ?? [];
    for (const path of bestFor(comparison, key, fitting.filter(files.isCovered))) likely.add(path);
    if (likely.size >= MOST_UNCHECKED) break;
  }
  return [...likely].slice(0, MOST_UNCHECKED);
}

/** By each key that several files have, the first few of those, the best fit first. */
export async function findSharers(comparison: FileKeys, files: FilesToSearch): Promise<Map<string, string[]>> {
  const pathsByKey = new Map<string, string[]>();
  async function scan(paths: readonly string[]): Promise<void> {
    for (let start = 0; start < paths.length; start += FILES_PER_READ) {
      for (const [path, text] of await files.read(paths.slice(start, start + FILES_PER_READ)))
        for (const key of new Set(comparison.keysIn(text))) addTo(pathsByKey, key, path);
    }
  }
  await scan(files.checked);
  await scan(likelyFiles(comparison, pathsByKey.keys(), files));
  const shared = [...pathsByKey].filter(([, paths]) => paths.length > 1);
  return new Map(shared.map(([key, paths]) => [key, bestFor(comparison, key, paths)]));
}
