import type { SourceFile } from '../lint/engine.js';
import { isHabit, linesOf, REMAINDER } from './fit.js';
import { findOutliers, isWithin } from './outliers.js';
import { filterRules, ruleSetOf, type Scores, sumOf, total, type Trials } from './trials.js';
import { hasWordPressLayout, isInAnotherStyle, WORDPRESS_PRESET } from './wordpress-habits.js';

/** A bundled library is worth a line of the configuration with this many findings, or one for 1,000 lines of the project. */
const LEAST_EXCUSED = 100;
/** In findings, for each line in WordPress's style that is excused with it. */
const COST_OF_OWN_LINE = 2;
/** Files that go against a rule less often than this, for each line, follow it and have some mistakes. */
const MISTAKE_DENSITY = 0.005;
/** What the style is known by, and the checks against SQL injection. */
const ALWAYS_ON = ['indent-character', 'brace-style', 'prepared-query', 'query-placeholders'];

export interface WordPressFit {
  readonly files: number;
  readonly presetFindings: number;
  readonly findingsLeft: number;
  /** The rules that are off everywhere. */
  readonly off: Scores;
  /** The files and folders in another style. */
  readonly places: readonly string[];
  /** The rules that are off there as well. */
  readonly offThere: Scores;
}

/** A changed option would make a rule report more than the sniffs that it stands in for. So it stays, or is off. */
export async function fitWordPress(
  trials: Trials,
  files: readonly SourceFile[],
  psr12FindingsPerLine: number,
): Promise<WordPressFit> {
  const census = await trials.census(files, [ruleSetOf(WORDPRESS_PRESET)]);
  const all = new Map([...census].map(([file, [scores]]) => [file, scores]));
  const places = placesInAnotherStyle(all);
  const own = new Map([...all].filter(([{ path }]) => !isWithin(path, places)));
  // Files of a library that are too few to be excused have no say either.
  const voters = new Map([...own].filter(([{ source }]) => !isInAnotherStyle(source)));
  const off = rulesToTurnOff(voters, psr12FindingsPerLine * linesOf(voters.keys()) * REMAINDER);

  const overall = sumOf([...all.values()]);
  const there = filterRules(
    sumOf([...all].flatMap(([file, scores]) => (own.has(file) ? [] : [scores]))),
    (rule) => !off.has(rule),
  );
  const offThere = filterRules(there, (rule) => there.get(rule)!.findings >= total(there) * 0.01);
  return {
    files: all.size,
    presetFindings: total(overall),
    findingsLeft: total(filterRules(overall, (rule) => !off.has(rule))) - total(offThere),
    off: filterRules(overall, (rule) => off.has(rule)),
    places,
    offThere,
  };
}

function placesInAnotherStyle(all: ReadonlyMap<SourceFile, Scores>): string[] {
  const tallied = [...all].map(([{ path, source }, scores]) =>
    isInAnotherStyle(source)
      ? { path, lines: 0, findings: total(scores) }
      : { path, lines: hasWordPressLayout(source) ? source.lineCount : 0, findings: 0 },
  );
  return findOutliers(tallied, Math.max(LEAST_EXCUSED, linesOf(all.keys()) / 1000), COST_OF_OWN_LINE);
}

/** Those that the code plainly rejects, and then the loudest until the findings fit the allowance. */
function rulesToTurnOff(own: ReadonlyMap<SourceFile, Scores>, allowance: number): Set<string> {
  const overall = sumOf([...own.values()]);
  const lines = linesOf(own.keys());
  const candidates = [...overall]
    .filter(([rule, score]) => !ALWAYS_ON.includes(rule) && isHabit(score, own.size, 0.02))
    .sort(([, a], [, b]) => b.findings - a.findings);
  // A rule about the whole file, such as its name, has only one finding in each.
  const rejected = candidates.filter(([, score]) =>
    isHabit(
      score,
      own.size,
      score.findings >= lines * MISTAKE_DENSITY || score.findings <= score.files * 2 ? 0.3 : 0.6,
    ),
  );
  const off = new Set(rejected.map(([rule]) => rule));
  for (const [rule, { findings }] of candidates) {
    if (findings < Math.max(10, allowance / 20) || total(filterRules(overall, (each) => !off.has(each))) <= allowance)
      break;
    off.add(rule);
  }
  return off;
}
