import { type Advice, lastLines } from './ending.js';
import type { Format } from './format.js';

/** The counts by rule, in place of the findings. */
export function summary(advice: Advice): Format {
  return {
    showsFixes: false,
    opening: '',
    file: () => '',
    closing: (totals) => totals.byRule.table() + lastLines(totals, advice),
  };
}
