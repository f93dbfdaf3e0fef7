import type { Timings } from '../lint/timing.js';

/** Adds up the time of each file, on whichever thread it was spent. */
export class TimingTable {
  private readonly byRule: Timings = new Map();
  private totalMs = 0;

  add(timings: Timings, totalMs: number): void {
    for (const [rule, ms] of timings) this.byRule.set(rule, (this.byRule.get(rule) ?? 0) + ms);
    this.totalMs += totalMs;
  }

  /** The slowest rule first. */
  format(): string {
    const { byRule, totalMs } = this;
    const inRules = [...byRule.values()].reduce((sum, ms) => sum + ms, 0);
    const rows = [
      ...[...byRule].sort((a, b) => b[1] - a[1]),
      ['(reading, parsing, proving, printing)', totalMs - inRules] as const,
    ];
    const share = (ms: number): string => ((ms / (totalMs || 1)) * 100).toFixed(1);
    return rows.map(([name, ms]) => `${ms.toFixed(1).padStart(9)} ms ${share(ms).padStart(5)}%  ${name}\n`).join('');
  }
}
