// Conditions that the fixers of spaces share.
import type { GapFacts } from '../../analysis/layout/gaps.js';

export const isApartFromComments = ({ besideComment }: GapFacts): boolean => !besideComment;

/** Shared by the binary and the ternary operators, so that one instance of the rule can serve both. */
export const OPERATOR_OPTIONS = {
  alignedAssignments: false,
  mayBreak: true,
  besideComments: false,
  inStrings: true,
} as const;

export const BRACKET_OPTIONS = {
  brackets: ['index', 'array'],
  mayBreak: true,
  spaceBeforeNot: false,
  inStrings: true,
} as const;
