import type { Config } from '../config/config.js';
import { folderOf, isBelow } from '../config/folders.js';
import type { Tree } from '../lint/tree.js';
import type { Change } from './change.js';

/**
 * A change may repair a package's broken ruleset, as it may the root's. It has a say only within that package's folder,
 * so that it cannot pick the rules of the others. Undefined if it edits no such ruleset.
 */
export function treeWithRepairs(
  { configTree, head }: Change,
  config: Config,
  touched: ReadonlySet<string>,
): Tree | undefined {
  if (config.problems.length === 0) return undefined;
  const repairs = new Set(
    config.packages.flatMap(({ file, inputs, problem }) =>
      problem ? inputs.filter((path) => touched.has(path) && isBelow(folderOf(file), path)) : [],
    ),
  );
  if (repairs.size === 0) return undefined;
  return {
    list: () => configTree.list(),
    async read(paths) {
      const [kept, repaired] = await Promise.all([
        configTree.read(paths.filter((path) => !repairs.has(path))),
        head.read(paths.filter((path) => repairs.has(path))),
      ]);
      return new Map([...kept, ...repaired]);
    },
  };
}

/** What is wrong with the rulesets that a change breaks. One that has no files to check, such as a fixture, is skipped. */
export async function newlyBroken(
  head: Tree,
  inForce: Config,
  proposed: Config,
  touched: ReadonlySet<string>,
): Promise<string[]> {
  const wasBroken = new Set(inForce.packages.flatMap(({ file, problem }) => (problem ? file : [])));
  const broken = proposed.packages.filter(
    ({ file, inputs, problem }) => problem && !wasBroken.has(file) && inputs.some((path) => touched.has(path)),
  );
  if (broken.length === 0) return [];
  const stopping = new Set(
    (await head.list()).map((path) => proposed.skipOf(path)).map((skip) => skip?.cause === 'broken' && skip.file),
  );
  return broken.flatMap(({ file, problem }) => (stopping.has(file) ? problem! : []));
}
