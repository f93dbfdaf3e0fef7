import type { Config } from '../config/config.js';
import type { Change } from './change.js';
import type { Comparison } from './compare.js';
import { houseStyle } from './house-style.js';
import { compareWithParents } from './merge.js';
import type { Review } from './review.js';
import { inProcess, type Runner } from './tasks.js';
import { readTerms } from './terms.js';
import { takingTurns } from './workload.js';

export interface ReviewOptions {
  /** Replaces the rules of the configuration. */
  readonly preset?: string;
  /** Reports on these files only. Code that moved from the others is still known as old. */
  readonly only?: (path: string) => boolean;
  /** Where the repository has no configuration, go by its code and let only a syntax error fail. */
  readonly learn?: boolean;
  /** False saves the work of making suggestions. */
  readonly suggest?: boolean;
  /** Where files are linted; by default, on this thread. */
  readonly runner?: Runner;
}

export interface Judgement extends Comparison {
  /** Undefined where it or the baseline is broken, so that nothing was checked. */
  readonly config: Config | undefined;
  readonly runner: Runner;
  /** Set where the code had to stand in for a configuration. */
  readonly learned?: Pick<Review, 'offeredConfig' | 'styleChecked'>;
}

/** What reviewing and fixing a change share: its terms, and the findings that it is answerable for, sorted by path. */
export async function judge(change: Change, options: ReviewOptions): Promise<Judgement> {
  const { preset, only = () => true } = options;
  const runner = takingTurns(options.runner ?? inProcess);
  const { config, baseline, faults } = await readTerms(change, { preset, named: options.only !== undefined });
  if (!config || !baseline) return { config: undefined, runner, files: [], unchecked: faults };

  const learns = options.learn && config.origin === undefined && preset === undefined;
  const lesson = learns ? await houseStyle(change.judge, config, runner) : undefined;
  const learned = learns ? { offeredConfig: lesson?.config, styleChecked: lesson?.isPlainlyPsr12 ?? false } : undefined;
  const rules = learned?.styleChecked === false ? new Set<string>() : undefined;
  const { files, unchecked } = await compareWithParents(change, { config, baseline, runner, rules });
  return {
    config,
    runner,
    learned,
    files: files.filter(({ file }) => only(file.path)).sort((a, b) => (a.file.path < b.file.path ? -1 : 1)),
    unchecked: [...faults, ...unchecked.filter(({ path }) => path === undefined || only(path))],
  };
}
