import pLimit, { type LimitFunction } from 'p-limit';
import { readRepository } from '../lint/repository.js';
import type { RuleSet } from '../lint/rule-set.js';
import type { Tree } from '../lint/tree.js';
import type { Lintable } from './examine.js';
import type { TaskFailure, TaskInput, TaskOutput, Runner, TaskName } from './tasks.js';

/** Hands a runner only a few of one review's tasks at a time, so that a large review does not hold up the small ones. */
export function withConcurrencyLimit(runner: Runner): Runner {
  const limit: LimitFunction = pLimit(runner.width);
  return {
    width: runner.width,
    run: <Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure> =>
      limit(() => runner.run(name, input)),
  };
}

/** Adds what the rules need to know of the repository. */
export async function lintables(
  tree: Tree,
  files: readonly { path: string; bytes: Uint8Array; ruleSet: RuleSet }[],
): Promise<Lintable[]> {
  if (files.length === 0) return [];
  const repository = await readRepository(tree, files);
  return files.map(({ path, bytes, ruleSet }) => ({ path, bytes, ruleSet, repository }));
}
