import type { Rule } from './rule.js';

/** Listeners hold all that is known of their file, and each preset in use may keep one such file. */
const LONGEST_KEPT_TEXT = 50_000;

const latestVisitors = new Map<Rule, object>();

/**
 * A rule's listeners are made anew for each file, and V8 frees their optimised code in each full garbage collection that
 * finds none of them alive. A server would spend a quarter of its time on optimising them again, so the latest are kept.
 */
export function keepOptimisedCode(rule: Rule, visitor: object, textLength: number): void {
  if (textLength <= LONGEST_KEPT_TEXT) latestVisitors.set(rule, visitor);
}
