import { ByName } from '../../lint/by-name.js';
import { shared } from '../../text/shared.js';
import type { Fixer } from './fixer.js';
import fixers from './fixers/index.js';
import { DEFAULT_WHITESPACE } from './setup.js';

/** Every fixer that we cover, in the order of their names. */
export const FIXERS = new ByName<Fixer>(fixers);

export const rulesOf = shared((fixer: Fixer): readonly string[] => [
  ...new Set(fixer.uses({}, { fixers: {}, ...DEFAULT_WHITESPACE }).map(({ rule }) => rule)),
]);

export const fixersUsing = (rule: string): Fixer[] => FIXERS.values().filter((fixer) => rulesOf(fixer).includes(rule));
