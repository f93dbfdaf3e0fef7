import { DEFAULT_PRESET } from '../config/schema.js';
import type { Finding } from '../lint/finding.js';
import { NO_REPOSITORY } from '../lint/rule.js';
import { Source } from '../text/source.js';
import { closestPreset } from './closest-preset.js';
import { dialectOf } from './dialect.js';
import { fitPreset } from './fit.js';
import { type Layout, NO_LAYOUT } from './layout.js';
import { configFor, configWithoutSample } from './offer.js';
import { type SampleFile, withinBudget } from './sample.js';
import { ruleSetOf, Trials } from './trials.js';

/** So much code stays parsed while the options are tried on it. */
const LENGTH_TO_TRY_ON = 1_000_000;

export interface LearnedStyle {
  /** The text of a `.github/linephant.yml` that fits the sample. */
  readonly config: string;
  readonly isPlainlyPsr12: boolean;
}

/** Finds a project's own style by trying the presets, and the options of their rules, on a sample of its code. */
export async function learnStyle({
  sample,
  layout = NO_LAYOUT,
}: {
  sample: readonly SampleFile[];
  layout?: Layout;
}): Promise<LearnedStyle> {
  const files = sample.map(({ path, bytes }) => ({ path, source: Source.decode(bytes), repository: NO_REPOSITORY }));
  const few = new Trials(withinBudget(files, ({ source }) => source.text.length, LENGTH_TO_TRY_ON));
  const underPsr12 = await few.findings(ruleSetOf(DEFAULT_PRESET));
  const trials = few.on(few.files.filter((_, index) => underPsr12[index]));
  if (trials.files.length === 0) return { config: configWithoutSample(layout), isPlainlyPsr12: false };

  const findings = underPsr12.filter((each) => each !== undefined);
  const isPlainlyPsr12 = isNearlyClean(trials, findings);
  const dialect = hasLayoutOfPsr12(findings) ? dialectOf(trials.parsed()) : undefined;
  const preset = dialect ?? (isPlainlyPsr12 ? DEFAULT_PRESET : await closestPreset(trials));
  return { config: configFor(await fitPreset(preset, trials, files), layout), isPlainlyPsr12 };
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
  const lines = files.reduce((sum, { source }) => sum + source.lineCount, 0);
  const shareOfLines = faultyLines.reduce((sum, count) => sum + count, 0) / lines;
  const shareOfFiles = faultyLines.filter((count) => count > 0).length / files.length;
  return shareOfLines <= 0.005 || (shareOfLines <= 0.05 && shareOfFiles <= 0.2);
}
