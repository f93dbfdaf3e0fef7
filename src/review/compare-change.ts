import type { Config } from '../config/config.js';
import type { Change } from './change.js';
import type { Comparison } from './compare.js';
import type { ExternalLinter } from './external/linter.js';
import { houseStyle } from './house-style.js';
import { compareWithParents } from './merge.js';
import type { Review } from './review.js';
import { inProcess, type Runner } from './tasks.js';
import { readConfigAndBaseline } from './config-and-baseline.js';
import { withConcurrencyLimit } from './workload.js';

export interface ReviewOptions {
  /** Replaces the rules of the configuration. */
  readonly preset?: string;
  /** Reports on these files only. Code that moved from the others is still known as old. */
  readonly only?: (path: string) => boolean;
  /** What the user named, or else the folder that the command runs in. */
  readonly entered?: readonly string[];
  /** Where the repository has no configuration, go by its code and let only a syntax error fail. */
  readonly learn?: boolean;
  /** False saves the work of making suggestions. */
  readonly suggest?: boolean;
  /** Where files are linted; by default, on this thread. */
  readonly runner?: Runner;
  /** The project's own PHP_CodeSniffer, whose findings are then treated like ours. */
  readonly external?: ExternalLinter;
  /** False saves running its fixer. */
  readonly externalFixes?: boolean;
}

export interface ComparedChange extends Comparison {
  /** Undefined where it or the baseline is broken, so that nothing was checked. */
  readonly config: Config | undefined;
  readonly runner: Runner;
  /** Set where the code had to stand in for a configuration. */
  readonly learned?: Pick<Review, 'offeredConfig' | 'styleChecked' | 'styleName' | 'packagesChecked'>;
}

/** What reviewing and fixing a change share: its configuration, and the findings that it is responsible for, sorted by path. */
export async function compareChange(change: Change, options: ReviewOptions): Promise<ComparedChange> {
  const { preset, entered, external, only = () => true } = options;
  const runner = withConcurrencyLimit(options.runner ?? inProcess);
  const { config, baseline, problems } = await readConfigAndBaseline(change, {
    preset,
    entered,
    only,
    named: options.only !== undefined,
    withPhpcs: external !== undefined,
  });
  if (!config || !baseline) return { config: undefined, runner, files: [], unchecked: problems };

  const learned = options.learn && preset === undefined ? await learnIfNeeded(change, config, runner) : undefined;
  const rulesFor = (path: string): ReadonlySet<string> | undefined =>
    learned?.styleChecked === false && config.configFileFor(path) === undefined ? new Set() : undefined;
  const { files, unchecked } = await compareWithParents(change, { config, baseline, runner, rulesFor, external });
  return {
    config,
    runner,
    learned,
    files: files.filter(({ file }) => only(file.path)).sort((a, b) => (a.file.path < b.file.path ? -1 : 1)),
    unchecked: [...problems, ...unchecked.filter(({ path }) => path === undefined || only(path))],
  };
}

/** Not where the root has a configuration, nor where the change keeps to packages that have one. */
async function learnIfNeeded(change: Change, config: Config, runner: Runner): Promise<ComparedChange['learned']> {
  if (config.origin !== undefined) return undefined;
  const covered = change.files.filter(
    ({ path, removed }) => !removed && [undefined, 'broken'].includes(config.skipOf(path)?.cause),
  );
  const inPackages = covered.filter(({ path }) => config.configFileFor(path) !== undefined).length;
  if (inPackages > 0 && inPackages === covered.length) return undefined;
  const style = await houseStyle(change.configTree, config, runner);
  return {
    offeredConfig: style?.config,
    styleChecked: style?.isPlainlyPsr12 ?? false,
    styleName: style?.styleName,
    packagesChecked: inPackages > 0,
  };
}
