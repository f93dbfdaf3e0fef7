import type { Timings } from '../lint/timing.js';

/** The slowest rule first. */
export function timingTable(timings: Timings, totalMs: number): string {
  const inRules = [...timings.values()].reduce((sum, ms) => sum + ms, 0);
  const rows = [
    ...[...timings].sort((a, b) => b[1] - a[1]),
    ['(reading, parsing, proving, printing)', totalMs - inRules] as const,
  ];
  return rows
    .map(([name, ms]) => `${ms.toFixed(1).padStart(9)} ms ${((ms / totalMs) * 100).toFixed(1).padStart(5)}%  ${name}\n`)
    .join('');
}
