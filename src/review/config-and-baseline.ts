import { ConfigError, type Config } from '../config/config.js';
import { loadConfig, type LoadOptions } from '../config/load.js';
import type { Tree } from '../lint/tree.js';
import { BASELINE_PATH, readBaseline, type Baseline } from './baseline.js';
import { newlyBroken, treeWithRepairs } from './broken-packages.js';
import type { Change } from './change.js';
import type { Unchecked } from './review.js';

/** What a change is checked against. */
export interface ConfigAndBaseline {
  /** Undefined where it is broken. */
  readonly config: Config | undefined;
  /** Undefined where it is broken. */
  readonly baseline: Baseline | undefined;
  readonly problems: readonly Unchecked[];
}

interface Settled<Value> {
  readonly value: Value | undefined;
  readonly problems: readonly Unchecked[];
  /** The one in force is broken, and `value` is the change's. */
  readonly isRepaired?: boolean;
  /** What the change would put in the place of `value`. */
  readonly proposed?: Value;
}

/** Reads configuration and baseline from the base branch. A change that edits one has it validated, and may repair it. */
export async function readConfigAndBaseline(change: Change, options: LoadOptions): Promise<ConfigAndBaseline> {
  const touched = new Set(change.files.flatMap(({ path, basePath }) => [path, basePath ?? path]));
  const present = new Set(change.files.flatMap(({ path, removed }) => (removed ? [] : path)));
  const only = (path: string): boolean => present.has(path) && (options.only?.(path) ?? true);
  const load = async (tree: Tree): Promise<Config> => {
    const loaded = await loadConfig(tree, { ...options, paths: [...touched], only });
    // A pattern that does not finish shows only when it meets a path.
    for (const path of touched) loaded.ruleSetFor(path);
    return loaded;
  };
  const [settled, baseline] = await Promise.all([
    settle(change, load, ({ inputs }) => inputs.some((path) => touched.has(path))),
    settle(change, readBaseline, () => touched.has(BASELINE_PATH)),
  ]);
  const repaired = settled.value && !settled.isRepaired && treeWithRepairs(change, settled.value, touched);
  const reloaded = repaired && (await attempt(load(repaired)));
  const config = reloaded && !(reloaded instanceof ConfigError) ? reloaded : settled.value;
  const { value: inForce, proposed } = settled;
  const broken = inForce && proposed ? await newlyBroken(change.head, inForce, proposed, touched) : [];
  const reasons = [...(config?.problems ?? []), ...broken.map((problem) => `This change breaks ${problem}`)];
  return {
    config,
    baseline: baseline.value,
    problems: [...settled.problems, ...reasons.map((reason) => ({ reason })), ...baseline.problems],
  };
}

async function settle<Value>(
  { configTree, head }: Change,
  read: (tree: Tree) => Promise<Value>,
  isEdited: (value: Value) => boolean,
): Promise<Settled<Value>> {
  const inForce = await attempt(read(configTree));
  const broken = inForce instanceof ConfigError;
  if (!broken && (configTree === head || !isEdited(inForce))) return { value: inForce, problems: [] };

  const proposed = await attempt(read(head));
  if (!broken) {
    if (!(proposed instanceof ConfigError)) return { value: inForce, problems: [], proposed };
    return { value: inForce, problems: [{ reason: `This change breaks ${proposed.message}` }] };
  }
  if (proposed instanceof ConfigError) return { value: undefined, problems: [{ reason: proposed.message }] };
  if (isEdited(proposed)) return { value: proposed, problems: [], isRepaired: true };
  return { value: undefined, problems: [{ reason: inForce.message }] };
}

async function attempt<Value>(reading: Promise<Value>): Promise<Value | ConfigError> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}
