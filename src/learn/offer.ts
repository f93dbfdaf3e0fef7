import { DEFAULT_PRESET } from '../config/schema.js';
import { plural } from '../text/quote.js';
import { configText, type Exceptions } from './config-writer.js';
import type { Fit } from './fit.js';
import type { FittedRule } from './fitted-rule.js';
import type { Layout } from './layout.js';
import { CLEAN, filterRules, type Score, sumOf, total } from './trials.js';

export function configWithoutSample(layout: Layout): string {
  const where = layout.packages.length > 0 ? ' outside the packages' : '';
  return configText({ comment: `There was no PHP to learn from${where}.`, base: DEFAULT_PRESET }, layout);
}

/** A configuration that lists only what differs from the preset, each line with its evidence. */
export function configFor(fit: Fit, layout: Layout): string {
  const { preset, rules, files, psr12Findings, presetScores } = fit;
  const left = Math.round(rules.reduce((sum, rule) => sum + rule.expected, 0));
  const before = ({ name }: FittedRule): Score => presetScores.get(name) ?? CLEAN;
  const changed = rules
    .filter((rule) => rule.isOff || rule.evidence > 0 || Object.keys(rule.options).length > 0)
    .sort((a, b) => Number(a.isOff) - Number(b.isOff) || before(b).findings - before(a).findings);
  const learned = {
    comment: `Learned from ${plural(files, 'PHP file')}, where ${DEFAULT_PRESET} has ${plural(psr12Findings, 'finding')} and this has about ${left}.`,
    base: preset,
    rules: changed.map((rule) => `${rule.name}: ${choiceOf(rule)} # ${evidenceFor(rule, before(rule))}`),
    exceptions: exceptionsIn(fit),
  };
  return configText(learned, layout);
}

function choiceOf({ isOff, options, presetOptions }: FittedRule): string {
  if (isOff) return 'off';
  // A rule that the team never chose should not block a merge.
  const entries = Object.entries(presetOptions ? options : { severity: 'warning', ...options });
  if (!presetOptions && entries.length === 1) return 'warning';
  const written = (value: unknown): string => (Array.isArray(value) ? `[${value.join(', ')}]` : String(value));
  return `{ ${entries.map(([name, value]) => `${name}: ${written(value)}`).join(', ')} }`;
}

function evidenceFor({ isOff, expected, evidence }: FittedRule, before: Score): string {
  const left = Math.round(expected);
  if (isOff) return spreadOf(before);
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
  const excused = [...sumOf(places.map(({ scores }) => scores))].sort(([, a], [, b]) => b.findings - a.findings);
  if (excused.length === 0) return undefined;
  return {
    places: places.map(({ path }) => path),
    rules: excused.map(([name, score]) => `${name}: off # ${spreadOf(score)}`),
  };
}
