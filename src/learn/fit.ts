import { DEFAULT_PRESET } from '../config/schema.js';
import type { SourceFile } from '../lint/engine.js';
import { FittedRule } from './fitted-rule.js';
import { isWithin, type Outliers, outliersAmong } from './outliers.js';
import type { StatedRule } from './stated-style.js';
import { CLEAN, filterRules, ruleSetOf, type Score, type Scores, sumOf, total, type Trials } from './trials.js';

/** The share of psr12's findings that may remain. It is an estimate, and the aim is to stay under a tenth. */
export const REMAINDER = 0.08;
/** What people mean by a house style, and so the last to be given up. */
const ESSENTIAL = ['indent', 'indent-character', 'brace-style', 'naming'];
/** Options that are learned even where the preset is silent on them. */
const OPEN_QUESTIONS: Readonly<Record<string, readonly string[]>> = {
  naming: ['functions', 'variables', 'properties'],
  'array-syntax': ['syntax'],
};

export interface Fit {
  readonly preset: string;
  readonly rules: readonly FittedRule[];
  readonly outliers: Outliers;
  readonly files: number;
  readonly psr12Findings: number;
  readonly presetScores: Scores;
}

/** Fits a preset's rules to a project. Options are tried on a few files; what they leave is counted in all. */
export async function fitPreset(
  preset: string,
  trials: Trials,
  files: readonly SourceFile[],
  stated: ReadonlyMap<string, StatedRule>,
): Promise<Fit> {
  const untouched = ruleSetOf(preset);
  const scores = await trials.scores(untouched);
  const optionsByRule = new Map(untouched.layers[0].instances.map(({ rule, options }) => [rule, options]));
  const rules = [...optionsByRule].map(
    ([rule, options]) => new FittedRule(rule, preset, options, scores.get(rule) ?? CLEAN, trials),
  );
  for (const rule of rules) if (stated.has(rule.name)) await rule.pin(stated.get(rule.name)!);
  for (const rule of rules) if (isHabit(rule.score, trials.files.length, 0.05)) await rule.chooseStyles();

  const styled = rules
    .filter(({ options }) => Object.keys(options).length > 0)
    .map(({ name, options }) => [name, options]);
  const ruleSets = [...(styled.length > 0 ? [ruleSetOf(preset, Object.fromEntries(styled))] : []), untouched];
  const census = await trials.census(
    files,
    preset === DEFAULT_PRESET ? ruleSets : [...ruleSets, ruleSetOf(DEFAULT_PRESET)],
  );
  const column = (index: number): Scores => sumOf([...census.values()].map((row) => row.at(index)!));
  const psr12Findings = total(column(-1));
  const allowance = psr12Findings * REMAINDER;

  const left = new Map([...census].map(([file, [styledScores]]) => [file, styledScores]));
  const outliers = outliersAmong(left, rules, allowance);
  const [places, excused] = [[...outliers.keys()], sumOf([...outliers.values()])];
  const counted = sumOf(
    [...left].map(([{ path }, each]) =>
      isWithin(path, places) ? filterRules(each, (rule) => !excused.has(rule)) : each,
    ),
  );
  const typical = trials.on(trials.files.filter(({ path }) => !isWithin(path, places)));
  const scale = linesOf(census.keys()) / linesOf(typical.files);
  for (const rule of rules) await rule.calibrate(typical, counted.get(rule.name) ?? CLEAN, scale);

  const room = (): number => allowance - rules.reduce((sum, rule) => sum + rule.expected, 0);
  await giveWay(rules, typical.files.length, census.size, room);
  const named = async (name: string): Promise<FittedRule> => {
    const present = rules.find((rule) => rule.name === name);
    if (present) return present;
    const added = new FittedRule(name, preset, undefined, CLEAN, typical);
    await added.calibrate(typical, CLEAN, scale);
    rules.push(added);
    return added;
  };
  await (await named('quotes')).takeUp(singleQuotedStrings(typical), room());
  for (const [name, options] of Object.entries(OPEN_QUESTIONS)) {
    for (const option of options) await (await named(name)).takeUpStyle(option, room());
  }
  return { preset, rules, outliers, files: census.size, psr12Findings, presetScores: column(ruleSets.length - 1) };
}

/** What few files do is a mistake and no style, however often they do it. */
export function isHabit({ files, findings }: Score, among: number, share: number): boolean {
  return files >= among * share && (files >= 3 || (files * 2 > among && findings > 1));
}

/** Relaxes the rules that the code plainly rejects, and then the loudest until the findings fit the room. */
async function giveWay(
  rules: readonly FittedRule[],
  tried: number,
  counted: number,
  room: () => number,
): Promise<void> {
  for (const rule of rules) {
    if (isHabit(rule.score, tried, 0.05)) await rule.chooseStyles();
    while (isHabit(rule.score, tried, 0.15) && (await rule.concede(0.5, false)));
    if (isHabit(rule.score, tried, 0.3) && !rule.isPlainlyFollowed) rule.turnOff();
  }
  const loudness = (rule: FittedRule): number =>
    rule.expected / (rule.isPlainlyFollowed ? 2 : 1) / (ESSENTIAL.includes(rule.name) ? 4 : 1);
  while (room() < 0) {
    const habits = rules.filter((rule) => isHabit(rule.counted, counted, 0.02) && rule.expected >= 10);
    const [loudest] = habits.sort((a, b) => loudness(b) - loudness(a));
    if (!loudest) return;
    const share = ESSENTIAL.includes(loudest.name) ? 0.1 : 0.3;
    if (!(await loudest.concede(share, false)) && !(await loudest.concede(share, true))) loudest.turnOff();
  }
}

export function linesOf(files: Iterable<SourceFile>): number {
  return Math.max(
    1,
    [...files].reduce((sum, { source }) => sum + source.lineCount, 0),
  );
}

/** Near enough to weigh the double-quoted ones against. */
function singleQuotedStrings({ files }: Trials): number {
  return files.reduce((sum, { source }) => sum + (source.text.match(/(?<!\w)'[^'\n]*'/g)?.length ?? 0), 0);
}
