import type { Finding } from '../../lint/finding.js';
import { printable, withoutLogCommands } from '../output.js';

interface Counts {
  errors: number;
  warnings: number;
  files: number;
}

const HEAD = ['errors', 'warnings', 'files'] as const;

/** The findings of one file, counted by rule. */
export type FileCounts = ReadonlyMap<string, Readonly<Omit<Counts, 'files'>>>;

export function countByRule(findings: readonly Finding[]): FileCounts {
  const byRule = new Map<string, Omit<Counts, 'files'>>();
  for (const { rule, severity } of findings) {
    let counts = byRule.get(rule);
    if (!counts) byRule.set(rule, (counts = { errors: 0, warnings: 0 }));
    if (severity === 'error') counts.errors++;
    else counts.warnings++;
  }
  return byRule;
}

/** How often each rule has reported. */
export class RuleCounts {
  private readonly byRule = new Map<string, Counts>();

  add(file: FileCounts): void {
    for (const [rule, { errors, warnings }] of file) {
      if (!this.byRule.has(rule)) this.byRule.set(rule, { errors: 0, warnings: 0, files: 0 });
      const counts = this.byRule.get(rule)!;
      counts.errors += errors;
      counts.warnings += warnings;
      counts.files++;
    }
  }

  get rules(): string[] {
    return [...this.byRule.keys()];
  }

  get size(): number {
    return this.byRule.size;
  }

  /** The commonest first. Empty where nothing was found. */
  table(mostRows = Infinity): string {
    const total = ({ errors, warnings }: Counts): number => errors + warnings;
    const rows = [...this.byRule]
      .sort(([a, one], [b, other]) => total(other) - total(one) || (a < b ? -1 : 1))
      .slice(0, mostRows)
      .map(([rule, counts]) =>
        line(
          HEAD.map((name) => String(counts[name])),
          withoutLogCommands(printable(rule)),
        ),
      );
    return rows.length === 0 ? '' : line(HEAD, 'rule') + rows.join('');
  }
}

const line = (numbers: readonly string[], rule: string): string =>
  `${numbers.map((cell) => cell.padStart(9)).join('')}  ${rule}\n`;
