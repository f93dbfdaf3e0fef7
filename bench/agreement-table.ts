import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sniffOf } from '../src/compat/phpcs/codes.js';
import { Source } from '../src/text/source.js';
import { linephant, percent } from './folders.js';

export interface Hit {
  path: string;
  line: number;
  code: string;
  message: string;
}

interface Row {
  theirs: number;
  ours: number;
  both: number;
  samples: { missed: string[]; extra: string[] };
}

const emptyRow = (): Row => ({ theirs: 0, ours: 0, both: 0, samples: { missed: [], extra: [] } });

export const TABLE_FLAGS = {
  phpcs: { type: 'string', default: 'phpcs' },
  sniff: { type: 'string', default: '' },
  codes: { type: 'boolean' },
  show: { type: 'string', default: '0' },
} as const;

function sample(name: string, folder: string, { path, line, code, message }: Hit): string {
  const source = Source.decode(readFileSync(join(folder, path)));
  const around = [-2, -1, 0, 1].map((step) => line + step).filter((each) => each >= 1 && each <= source.lineCount);
  const lines = around.map((each) => `    ${each === line ? '>' : ' '}|${source.lineText(each).slice(0, 140)}\n`);
  return `${name}/${path}:${line} ${code.split('.')[3]}: ${message}\n${lines.join('')}`;
}

/** Counts the findings on which linephant and PHP_CodeSniffer agree by file, line and sniff. */
export class AgreementTable {
  private readonly rows = new Map<string, Row>();
  private readonly uncoded = new Map<string, number>();

  constructor(
    private readonly flags: { sniff: string; codes?: boolean; show: string },
    private readonly samplesPerFile = 1,
  ) {}

  /** Runs `check` in the folder, and compares. */
  add(name: string, folder: string, theirHits: Hit[], checkFlags: string[] = []): void {
    const theirs = this.byPlace(theirHits);
    const ours = this.byPlace(this.ourHits(folder, checkFlags));
    for (const [own, other, side, kind] of [
      [theirs, ours, 'theirs', 'missed'],
      [ours, theirs, 'ours', 'extra'],
    ] as const) {
      const sampled = new Map<string, number>();
      for (const [place, hit] of own) {
        const group = this.groupOf(hit.code);
        const row = this.rows.get(group) ?? this.rows.set(group, emptyRow()).get(group)!;
        const taken = sampled.get(hit.path + hit.code) ?? 0;
        row[side]++;
        if (other.has(place)) {
          if (side === 'theirs') row.both++;
        } else if (row.samples[kind].length < Number(this.flags.show) && taken < this.samplesPerFile) {
          sampled.set(hit.path + hit.code, taken + 1);
          row.samples[kind].push(sample(name, folder, hit));
        }
      }
    }
  }

  print(): void {
    const total = emptyRow();
    const sorted = [...this.rows].sort(([a], [b]) => a.localeCompare(b));
    for (const [group, row] of sorted) {
      for (const count of ['theirs', 'ours', 'both'] as const) total[count] += row[count];
      for (const [kind, samples] of Object.entries(row.samples))
        for (const text of samples) console.log(`${kind} ${group}: ${text}`);
    }
    const line = (...cells: unknown[]): void =>
      console.log(cells.map((cell, index) => (index < 4 ? String(cell).padStart(9) : ` ${cell}`)).join(''));
    line('phpcs', 'ours', 'we find', 'agrees', '');
    for (const [group, { theirs, ours, both }] of [...sorted, ['all', total] as const])
      line(theirs, ours, percent(both, theirs), percent(both, ours), group);
    if (this.uncoded.size > 0)
      console.log(`\nWithout a code: ${[...this.uncoded].map(([rule, count]) => `${rule} ${count}`).join(', ')}`);
  }

  private groupOf(code: string): string {
    return this.flags.codes ? code : sniffOf(code);
  }

  private byPlace(hits: Hit[]): Map<string, Hit> {
    const wanted = new RegExp(this.flags.sniff);
    return new Map(
      hits
        .filter(({ code }) => wanted.test(code))
        .map((hit) => [`${hit.path}:${hit.line} ${this.groupOf(hit.code)}`, hit]),
    );
  }

  private ourHits(folder: string, checkFlags: string[]): Hit[] {
    const { findings } = JSON.parse(linephant(folder, 'check', '--format', 'json', ...checkFlags));
    return findings.flatMap(({ path, line, rule, message, phpcs }: Hit & { rule: string; phpcs: string[] }) => {
      if (phpcs.length === 0) this.uncoded.set(rule, (this.uncoded.get(rule) ?? 0) + 1);
      return phpcs.map((code) => ({ path, line, code, message }));
    });
  }
}
