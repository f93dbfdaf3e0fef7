// What the sniffs share that check the indent of some lines.
import indent, { type IndentFacts } from '../../../../rules/php/layout/indent/indent.js';
import type { Alignment } from '../../../analysis/indent/alignments.js';
import { SIZED, type Sizes } from '../../../analysis/indent/survey.js';
import type { SplitBy } from '../../../analysis/layout/call-lists.js';
import type { RuleUse } from '../../use.js';
import type { Property } from '../property.js';
import { property, use } from '../sniff.js';

export const DEFAULT_INDENT = 4;

/** Undefined until a ruleset sets it, so that a configuration can change every size of a standard with `size`. */
export const INDENT: Property<number | undefined> = { ...property.integer(DEFAULT_INDENT), default: undefined };

/** Each sniff has an `indent` of its own. Once one is set, the others must keep theirs. */
export function sizeFallbacks(size: number | undefined): { sizes?: Sizes } {
  return size === undefined ? {} : { sizes: Object.fromEntries(SIZED.map((name) => [name, DEFAULT_INDENT])) };
}

type Test = (part: Alignment, facts: IndentFacts) => boolean;

/** @param codes For each code, a test of the alignments that a line fails. */
export function indentUse(
  codes: Readonly<Record<string, Test>>,
  sizes: Sizes = {},
  options: { splitBy?: SplitBy } = {},
): RuleUse {
  const mappings = Object.entries(codes).map(([code, test]) => ({
    id: 'wrongIndent' as const,
    when: (facts: IndentFacts) => facts.misaligned.some((part) => test(part, facts)),
    code,
  }));
  const values = Object.values(sizes);
  return use(indent, values.length > 0 ? { ...options, sizes } : options, mappings, sizeFallbacks(values[0]));
}

export function isListLineOf(list: Alignment['owner']): Test {
  return ({ part, owner, width }, { actual }) => {
    if (owner !== list) return false;
    // The sniffs overlook a closing parenthesis with no indent at all, and take a comment for the start of an argument.
    if (part === 'closingBracket') return actual > 0;
    return part === 'item' || (part === 'itemBelowComment' && actual < width);
  };
}
