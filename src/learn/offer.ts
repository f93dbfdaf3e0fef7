import { DEFAULT_PRESET } from '../config/schema.js';
import { plural } from '../text/quote.js';
import { configText, type Exceptions } from './config-writer.js';
import type { Fit } from './fit.js';
import type { FittedRule } from './fitted-rule.js';
import type { Layout } from './layout.js';
import { originsOf, statedRules, type StatedStyle, tabWidthOf } from './stated-style.js';
import { CLEAN, filterRules, ruleSetOf, type Score, type Scores, sumOf, total } from './trials.js';
import type { WordPressFit } from './wordpress-fit.js';
import { WORDPRESS_PRESET } from './wordpress-habits.js';

export function configWithoutSample(layout: Layout, stated: StatedStyle): string {
  const where = layout.packages.length > 0 ? ' outside the packages' : '';
  const comment = `There was no PHP to learn from${where}.`;
  return configText({ comment, ...baseOf(DEFAULT_PRESET, stated), rules: statedLines(DEFAULT_PRESET, stated) }, layout);
}

export function configForWordPress(fit: WordPressFit, layout: Layout, stated: StatedStyle): string {
  const { files, presetFindings, findingsLeft, off, places, offThere } = fit;
  const rest = findingsLeft < presetFindings ? ` and this has about ${findingsLeft}` : '';
  const learned = {
    comment: `Learned from ${plural(files, 'PHP file')}, where ${WORDPRESS_PRESET} has ${plural(presetFindings, 'finding')}${rest}.`,
    ...baseOf(WORDPRESS_PRESET, stated),
    rules: [...statedLines(WORDPRESS_PRESET, stated).filter((line) => !off.has(line.split(':')[0])), ...offLines(off)],
    exceptions: offThere.size > 0 ? { places, rules: offLines(offThere) } : undefined,
  };
  return configText(learned, layout);
}

function baseOf(preset: string, stated: StatedStyle): { base: string; origins: string[]; tabWidth?: number } {
  const tabWidth = tabWidthOf(stated);
  return {
    base: preset,
    origins: originsOf(stated),
    tabWidth: tabWidth === ruleSetOf(preset).tabWidth ? undefined : tabWidth,
  };
}

function statedLines(preset: string, stated: StatedStyle): string[] {
  return [...statedRules(stated, preset)].map(
    ([rule, { options, file }]) => `${rule}: ${mapOf(options)} # from ${file}`,
  );
}

/** The loudest first. */
function offLines(scores: Scores): string[] {
  return [...scores]
    .sort(([, a], [, b]) => b.findings - a.findings)
    .map(([name, score]) => `${name}: off # ${spreadOf(score)}`);
}

/** A configuration that lists only what differs from the preset, each line with its evidence. */
export function configFor(fit: Fit, layout: Layout, stated: StatedStyle): string {
  const { preset, rules, files, psr12Findings, presetScores } = fit;
  const left = Math.round(rules.reduce((sum, rule) => sum + rule.expected, 0));
  const before = ({ name }: FittedRule): Score => presetScores.get(name) ?? CLEAN;
  const changed = rules
    .filter((rule) => rule.isOff || rule.evidence > 0 || Object.keys(rule.options).length > 0)
    .sort((a, b) => Number(a.isOff) - Number(b.isOff) || before(b).findings - before(a).findings);
  const learned = {
    comment: `Learned from ${plural(files, 'PHP file')}, where ${DEFAULT_PRESET} has ${plural(psr12Findings, 'finding')} and this has about ${left}.`,
    ...baseOf(preset, stated),
    rules: changed.map((rule) => `${rule.name}: ${choiceOf(rule)} # ${evidenceFor(rule, before(rule))}`),
    exceptions: exceptionsIn(fit),
  };
  return configText(learned, layout);
}

function choiceOf({ isOff, options, presetOptions }: FittedRule): string {
  if (isOff) return 'off';
  // A rule that the team never chose should not block a merge.
  if (presetOptions) return mapOf(options);
  return Object.keys(options).length === 0 ? 'warning' : mapOf({ severity: 'warning', ...options });
}

function mapOf(options: Readonly<Record<string, unknown>>): string {
  const entries = Object.entries(options);
  const written = (value: unknown): string => (Array.isArray(value) ? `[${value.join(', ')}]` : String(value));
  return `{ ${entries.map(([name, value]) => `${name}: ${written(value)}`).join(', ')} }`;
}

function evidenceFor({ isOff, expected, evidence, statedIn }: FittedRule, before: Score): string {
  const left = Math.round(expected);
  if (isOff) return spreadOf(before);
  if (statedIn)
    return `from ${statedIn}${left < before.findings ? `; ${plural(before.findings, 'finding')} become ${left}` : ''}`;
  if (left < before.findings || evidence === 0) return `from ${plural(before.findings, 'finding')} to ${left}`;
  return `about ${evidence} places agree, ${left} do not`;
}

function spreadOf({ findings, files }: Score): string {
  return `${plural(findings, 'finding')} in ${plural(files, 'file')}`;
}

function exceptionsIn({ outliers, rules }: Fit): Exceptions | undefined {
  const isOn = (name: string): boolean => !rules.some((rule) => rule.name === name && rule.isOff);
  const places = [...outliers]
    .map(([path, scores]) => ({ path, scores: filterRules(scores, isOn) }))
    .filter(({ scores }) => total(scores) > 0);
  const excused = sumOf(places.map(({ scores }) => scores));
  if (excused.size === 0) return undefined;
  return {
    places: places.map(({ path }) => path),
    rules: offLines(excused),
  };
}
