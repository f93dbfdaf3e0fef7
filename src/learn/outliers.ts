import type { SourceFile } from '../lint/engine.js';
import type { FittedRule } from './fitted-rule.js';
import { filterRules, type Scores, sumOf, total } from './trials.js';

/** The places in a style of their own, each with its findings under the rules that are off in all of them. */
export type Outliers = ReadonlyMap<string, Scores>;

interface Tallied {
  readonly path: string;
  readonly lines: number;
  readonly findings: number;
}

interface Place {
  /** A file, or a folder with a final slash. */
  readonly path: string;
  readonly gain: number;
}

const MOST_PLACES = 12;
/** A place stands out with this many times the project's findings for each line. */
const STANDS_OUT = 2;

const sum = (among: readonly Tallied[], field: 'lines' | 'findings'): number =>
  among.reduce((total, file) => total + file[field], 0);

/** Better to excuse a few places from a rule than to lose it everywhere. Only rules that most files keep count. */
export function outliersAmong(
  left: ReadonlyMap<SourceFile, Scores>,
  rules: readonly FittedRule[],
  allowance: number,
): Outliers {
  const overall = sumOf([...left.values()]);
  const isKept = ({ name, hasMajority }: FittedRule): boolean =>
    hasMajority || (overall.get(name)?.files ?? 0) < left.size * 0.1;
  const kept = new Set(rules.filter(isKept).map(({ name }) => name));
  const ofKept = (scores: Scores): Scores => filterRules(scores, (rule) => kept.has(rule));
  if (total(ofKept(overall)) <= allowance / 2) return new Map();

  const tallied = [...left].map(([{ path, source }, scores]) => ({
    path,
    lines: source.lineCount,
    findings: total(ofKept(scores)),
  }));
  const usual = (STANDS_OUT * sum(tallied, 'findings')) / sum(tallied, 'lines');
  const places = findOutliers(tallied, Math.max(20, allowance / 50), usual);
  const scoresIn = (among: readonly string[]): Scores =>
    ofKept(sumOf([...left].flatMap(([{ path }, scores]) => (isWithin(path, among) ? [scores] : []))));
  const there = scoresIn(places);
  const matters = (rule: string): boolean =>
    there.get(rule)!.findings >= Math.max(total(there) * 0.01, overall.get(rule)!.findings * 0.3);
  return new Map(places.map((place) => [place, filterRules(scoresIn([place]), matters)]));
}

/**
 * The few folders and files that go against the style of the rest, as bundled libraries do. Each has to take away
 * `price` findings more than its lines would account for, at `usual` findings for each line.
 */
export function findOutliers(files: readonly Tallied[], price: number, usual: number): string[] {
  const bestIn = (path: string, within: readonly Tallied[]): Place[] => {
    const parts =
      path === '' || path.endsWith('/') ? [...childrenOf(path, within)].flatMap((child) => bestIn(...child)) : [];
    const gain = sum(within, 'findings') - usual * sum(within, 'lines') - price;
    return gain > parts.reduce((total, part) => total + part.gain, 0) ? [{ path, gain }] : parts;
  };
  const best = bestIn('', files).sort((a, b) => b.gain - a.gain);
  return best
    .slice(0, MOST_PLACES)
    .map(({ path }) => path)
    .sort();
}

export function isWithin(path: string, places: readonly string[]): boolean {
  return places.some((place) => (place.endsWith('/') ? path.startsWith(place) : path === place));
}

function childrenOf(folder: string, files: readonly Tallied[]): Map<string, Tallied[]> {
  const children = new Map<string, Tallied[]>();
  for (const file of files) {
    const child = file.path.slice(0, file.path.indexOf('/', folder.length) + 1 || undefined);
    if (!children.has(child)) children.set(child, []);
    children.get(child)!.push(file);
  }
  return children;
}
