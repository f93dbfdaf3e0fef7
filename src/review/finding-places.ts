import type { Finding } from '../lint/finding.js';
import type { FileSide } from './file-side.js';
import { add, take, type Tally } from './tally.js';

/**
 * For each rule, the line of the merge base that each of its findings stands on. An old file has tens of thousands, and
 * as numbers they cross threads at next to no cost.
 */
export type FindingPlaces = ReadonlyMap<string, Int32Array>;

const CHANGED_LINE = -1;

const lineOf = (finding: Finding, side: FileSide): number => side.baseLineOf(finding) ?? CHANGED_LINE;

export function placesOf(findings: readonly Finding[], side: FileSide): FindingPlaces {
  const lines = new Map<string, number[]>();
  for (const finding of findings) {
    if (!lines.has(finding.rule)) lines.set(finding.rule, []);
    lines.get(finding.rule)!.push(lineOf(finding, side));
  }
  return new Map(Array.from(lines, ([rule, all]) => [rule, Int32Array.from(all)]));
}

/** Each place accounts for one finding of its rule on its line. */
export function unaccountedFor(findings: readonly Finding[], side: FileSide, places: FindingPlaces): Finding[] {
  const unclaimed = new Map<string, Tally<number>>();
  const unclaimedOf = (rule: string): Tally<number> => {
    let tally = unclaimed.get(rule);
    if (tally) return tally;
    unclaimed.set(rule, (tally = new Map()));
    for (const line of places.get(rule) ?? []) add(tally, line);
    return tally;
  };
  return findings.filter((finding) => !take(unclaimedOf(finding.rule), lineOf(finding, side)));
}
