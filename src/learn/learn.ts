import { DEFAULT_PRESET } from '../config/schema.js';
import type { Finding } from '../lint/finding.js';
import { NO_REPOSITORY } from '../lint/rule.js';
import { Source } from '../text/source.js';
import { closestPreset } from './closest-preset.js';
import { dialectOf } from './dialect.js';
import { fitPreset, linesOf } from './fit.js';
import { type Layout, NO_LAYOUT } from './layout.js';
import { configFor, configForWordPress, configWithoutSample } from './offer.js';
import { type SampleFile, withinBudget } from './sample.js';
import {
  type EditorConfig,
  NOTHING_STATED,
  statedRules,
  statedStyle,
  tabWidthOf,
  withoutWidths,
} from './stated-style.js';
import { ruleSetOf, Trials } from './trials.js';
import { fitWordPress } from './wordpress-fit.js';
import { hasWordPressHabits } from './wordpress-habits.js';

/** So much code stays parsed while the options are tried on it. */
const LENGTH_TO_TRY_ON = 1_000_000;

export interface LearnedStyle {
  /** The text of a `.github/linephant.yml` that fits the sample. */
  readonly config: string;
  readonly isPlainlyPsr12: boolean;
  /** Whose style the code is in, for the summary to say. */
  readonly styleName?: string;
}

/** Finds a project's own style by trying the presets, and the options of their rules, on a sample of its code. */
export async function learnStyle({
  sample,
  layout = NO_LAYOUT,
  editorConfig,
}: {
  sample: readonly SampleFile[];
  layout?: Layout;
  editorConfig?: EditorConfig;
}): Promise<LearnedStyle> {
  const files = sample.map(({ path, bytes }) => ({ path, source: Source.decode(bytes), repository: NO_REPOSITORY }));
  const few = new Trials(withinBudget(files, ({ source }) => source.text.length, LENGTH_TO_TRY_ON));
  const underPsr12 = await few.findings(ruleSetOf(DEFAULT_PRESET));
  const trials = few.on(few.files.filter((_, index) => underPsr12[index]));
  const stated = editorConfig ? statedStyle(editorConfig, files) : NOTHING_STATED;
  if (trials.files.length === 0) return { config: configWithoutSample(layout, stated), isPlainlyPsr12: false };

  const findings = underPsr12.filter((each) => each !== undefined);
  if (hasWordPressHabits(trials.parsed())) {
    const fit = await fitWordPress(trials, files, findings.flat().length / linesOf(trials.files));
    const config = configForWordPress(fit, layout, withoutWidths(stated));
    return { config, isPlainlyPsr12: false, styleName: 'WordPress' };
  }
  const isPlainlyPsr12 = isNearlyClean(trials, findings);
  const dialect = hasLayoutOfPsr12(findings) ? dialectOf(trials.parsed()) : undefined;
  const preset = dialect ?? (isPlainlyPsr12 ? DEFAULT_PRESET : await closestPreset(trials));
  const fit = await fitPreset(preset, trials.withTabWidth(tabWidthOf(stated)), files, statedRules(stated, preset));
  return { config: configFor(fit, layout, stated), isPlainlyPsr12 };
}

/** Its indent and its braces, in three files out of four. */
function hasLayoutOfPsr12(findings: readonly (readonly Finding[])[]): boolean {
  const others = findings.filter((each) =>
    each.some(({ rule }) => rule === 'indent-character' || rule === 'brace-style' || rule === 'indent'),
  );
  return others.length <= findings.length / 4;
}

/** Errors are rare by lines, or else kept to a few of the files. */
function isNearlyClean({ files }: Trials, findings: readonly (readonly Finding[])[]): boolean {
  const faultyLines = findings.map(
    (each) => new Set(each.filter(({ severity }) => severity === 'error').map(({ line }) => line)).size,
  );
  const shareOfLines = faultyLines.reduce((sum, count) => sum + count, 0) / linesOf(files);
  const shareOfFiles = faultyLines.filter((count) => count > 0).length / files.length;
  return shareOfLines <= 0.005 || (shareOfLines <= 0.05 && shareOfFiles <= 0.2);
}
