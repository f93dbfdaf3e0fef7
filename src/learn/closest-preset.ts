import { DEFAULT_PRESET } from '../config/schema.js';
import { PRESETS } from '../lint/catalog.js';
import { withinBudget } from './sample.js';
import { filterRules, ruleSetOf, type Scores, type Trials } from './trials.js';

const LENGTH_TO_CHOOSE_BY = 100_000;
/** For each rule that a guide lacks, where a rule that every file goes against costs 1. */
const COST_OF_SILENCE = 0.02;

/** The guide with the fewest rules that the code goes against. Only a clear lead takes it away from the default. */
export async function closestPreset(trials: Trials): Promise<string> {
  const few = trials.on(withinBudget(trials.files, ({ source }) => source.text.length, LENGTH_TO_CHOOSE_BY));
  const underDefault = await few.scores(ruleSetOf(DEFAULT_PRESET));
  const spreadOf = (scores: Scores): number =>
    [...scores.values()].reduce((sum, { files }) => sum + files / few.files.length, 0);
  const distanceTo = async (preset: string): Promise<number> => {
    // A guide comes no closer by being silent on what the code does otherwise.
    const own = rulesOf(preset);
    const lacking = rulesOf(DEFAULT_PRESET).filter((rule) => !own.includes(rule));
    const unsaid = filterRules(underDefault, (rule) => lacking.includes(rule));
    return spreadOf(await few.scores(ruleSetOf(preset))) + spreadOf(unsaid) + lacking.length * COST_OF_SILENCE;
  };
  let closest = { preset: DEFAULT_PRESET as string, distance: spreadOf(underDefault) * 0.85 - 0.5 };
  for (const preset of PRESETS.keys()) {
    if (preset === DEFAULT_PRESET || closest.distance <= 0 || !isWholeGuide(preset)) continue;
    const distance = await distanceTo(preset);
    if (distance < closest.distance) closest = { preset, distance };
  }
  return closest.preset;
}

/** It covers the layout of PHP, and no other files, of which the sample says nothing. */
function isWholeGuide(preset: string): boolean {
  const { sections, pintPreset, standard } = PRESETS.get(preset)!;
  // Those of Pint and WordPress are told by their habits, which is quicker.
  if (pintPreset || standard?.startsWith('WordPress')) return false;
  if (sections.some(({ language }) => language !== 'php')) return false;
  return ['brace-style', 'indent'].every((rule) => rulesOf(preset).includes(rule));
}

function rulesOf(preset: string): string[] {
  return ruleSetOf(preset).layers[0].instances.map(({ rule }) => rule);
}
