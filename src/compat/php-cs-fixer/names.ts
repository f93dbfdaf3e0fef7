import { isTypoOf } from '../../text/nearest.js';
import { FIXERS, rulesOf } from './catalog.js';
import { currentNamesOf } from './successors.js';
import { KNOWN_FIXERS } from './tables/fixers.js';

export const FIXER_NAMES: readonly string[] = Object.keys(KNOWN_FIXERS);

/** Also one that is deprecated, or that we do not support. */
export const isFixer = (name: string): boolean => Object.hasOwn(KNOWN_FIXERS, name);

/** The rules that stand in for a fixer, or for its successors. */
export function rulesForFixer(name: string): string[] {
  return [...new Set(currentNamesOf(name).flatMap((each) => (FIXERS.has(each) ? rulesOf(FIXERS.get(each)!) : [])))];
}

/** The fixer that a name in snake_case is a typo of. */
export function fixerMeantBy(name: string): string | undefined {
  return name.includes('_') && !isFixer(name) ? FIXER_NAMES.find((known) => isTypoOf(name, known)) : undefined;
}
