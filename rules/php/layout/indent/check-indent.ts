import type { Alignment } from '../../../../src/analysis/indent/alignments.js';
import { fits, type Level, passes } from '../../../../src/analysis/indent/demands.js';

/** What is wrong with the indent of one line. */
export interface IndentFault {
  /** Which demand of its nesting level the line fails: the least indent, or the exact one. */
  readonly failedLevel: 'least' | 'exact' | undefined;
  readonly misaligned: readonly Alignment[];
  /** Where the line belongs. Undefined if it is in place, and the line that it should line up with is not. */
  readonly width: number | undefined;
}

export interface Strictness {
  /** Whether statements have to be exactly at their level. In a template they follow the markup instead. */
  readonly placesStatements: boolean;
  /** Whether the level of a statement counts as an exact demand, as that of a brace does. */
  readonly exact: boolean;
}

/** Compares the indent of a line with its level and its alignments. Undefined if all are met. */
export function checkIndent(
  actual: number,
  level: Level,
  alignments: readonly Alignment[],
  { placesStatements, exact }: Strictness,
): IndentFault | undefined {
  const isPlaced = placesStatements && level.proper >= 0;
  const isOffLevel = !passes(actual, level);
  const isImproper = isPlaced && actual !== level.proper;
  if (!isOffLevel && !isImproper && alignments.every((each) => fits(actual, each))) return undefined;

  const broken = alignments.filter((each) => !fits(actual, each));
  const failsLevel = isOffLevel || (isImproper && exact && level.width === level.proper);
  const demand = level.exact || (exact && isPlaced) ? 'exact' : 'least';
  const fault = { failedLevel: failsLevel ? demand : undefined, misaligned: broken } as const;

  // No fix takes a line off its level, so fixes cannot undo each other.
  if (isPlaced) return { ...fault, width: isImproper ? level.proper : undefined };
  const aligned = broken.length > 0 ? (alignments.findLast((each) => each.exact) ?? broken.at(-1)!).width : actual;
  if (aligned !== actual && passes(aligned, level)) return { ...fault, width: aligned };
  return { ...fault, width: isOffLevel ? Math.max(level.width, level.proper) : undefined };
}
