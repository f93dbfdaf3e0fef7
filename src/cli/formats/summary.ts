import { type Advice, Ending } from './ending.js';
import type { Format } from './format.js';

/** The counts by rule, in place of the findings. */
export function summary(advice: Advice): Format {
  const ending = new Ending(advice);
  return {
    showsFixes: false,
    opening: '',
    file: (file) => (ending.add(file), ''),
    closing: (totals) => ending.counts.table() + ending.lastLines(totals),
  };
}
