import type { Gap } from '../analysis/layout/gaps.js';

/** Gaps as other linters group them, for the conditions of a mapping. */
export const LINE_BREAK: readonly Gap[] = ['break', 'spaceAndBreak'];
export const ANY_SPACE: readonly Gap[] = ['tooFew', 'spaces', 'narrowTab', ...LINE_BREAK];
/** White space that is not the amount wanted, less a tab that spans just that. */
export const WRONG_SPACE: readonly Gap[] = ['tooFew', 'spaces', ...LINE_BREAK];
