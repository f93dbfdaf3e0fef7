import pLimit, { type LimitFunction } from 'p-limit';
import { readRepository, type RuleSetLookup } from '../lint/repository.js';
import type { RuleSet } from '../lint/rule-set.js';
import type { Tree } from '../lint/tree.js';
import type { Lintable } from './examine.js';
import type { TaskFailure, TaskInput, TaskOutput, Runner, TaskName } from './tasks.js';

interface WaitingTask {
  readonly size: number;
  start(): Promise<void>;
}

/**
 * Hands a runner only a few of one review's tasks at a time, so that a large review does not hold up the small ones.
 * Of those that come together the largest files go first, so that no thread is left alone with one at the end.
 */
export function withConcurrencyLimit(runner: Runner): Runner {
  const limit: LimitFunction = pLimit(runner.width);
  const together: WaitingTask[] = [];
  const queueAll = (): void => {
    for (const { start } of together.splice(0).sort((a, b) => b.size - a.size)) void limit(start);
  };
  return {
    width: runner.width,
    run: <Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure> =>
      new Promise((resolve, reject) => {
        if (together.length === 0) queueMicrotask(queueAll);
        together.push({ size: sizeOf(input), start: () => runner.run(name, input).then(resolve, reject) });
      }),
  };
}

function sizeOf(input: TaskInput<TaskName>): number {
  return 'file' in input ? input.file.bytes.length : 0;
}

/** Adds what the rules need to know of the repository. */
export async function lintables(
  tree: Tree,
  files: readonly { path: string; bytes: Uint8Array; ruleSet: RuleSet }[],
  ruleSetFor: RuleSetLookup,
): Promise<Lintable[]> {
  if (files.length === 0) return [];
  const repository = await readRepository(tree, files, { ruleSetFor });
  return files.map(({ path, bytes, ruleSet }) => ({ path, bytes, ruleSet, repository }));
}
