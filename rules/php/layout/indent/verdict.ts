import type { Alignment } from '../../../../src/analysis/indent/alignments.js';
import { fits, type Level, passes } from '../../../../src/analysis/indent/levels.js';

export const SCOPE_INDENT = 'Generic.WhiteSpace.ScopeIndent';

/** What is wrong with the indent of one line. */
export interface Verdict {
  readonly phpcs: readonly string[];
  /** Where the line belongs. Undefined if it is in place, and the line that it should line up with is not. */
  readonly width: number | undefined;
}

export interface Strictness {
  /** Whether statements have to stand exactly at their level. In a template they follow the markup instead. */
  readonly placesStatements: boolean;
  /** Whether PHP_CodeSniffer is set to ask for that too. */
  readonly exact: boolean;
}

/** Compares the indent of a line with its level and its alignments. Undefined if all are met. */
export function judge(
  actual: number,
  level: Level,
  alignments: readonly Alignment[],
  { placesStatements, exact }: Strictness,
): Verdict | undefined {
  const isPlaced = placesStatements && level.proper >= 0;
  const isOffLevel = !passes(actual, level);
  const isImproper = isPlaced && actual !== level.proper;
  if (!isOffLevel && !isImproper && alignments.every((each) => fits(actual, each))) return undefined;

  const broken = alignments.filter((each) => !fits(actual, each));
  const phpcs = broken.flatMap((each) => each.phpcs);
  if (isOffLevel || (isImproper && exact && level.width === level.proper)) {
    phpcs.unshift(`${SCOPE_INDENT}.${level.exact || (exact && isPlaced) ? 'IncorrectExact' : 'Incorrect'}`);
  }

  // No fix takes a line off its level, so fixes cannot undo each other.
  if (isPlaced) return { phpcs, width: isImproper ? level.proper : undefined };
  const aligned = broken.length > 0 ? (alignments.findLast((each) => each.exact) ?? broken.at(-1)!).width : actual;
  if (aligned !== actual && passes(aligned, level)) return { phpcs, width: aligned };
  return { phpcs, width: isOffLevel ? Math.max(level.width, level.proper) : undefined };
}
