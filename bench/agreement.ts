// Compares linephant with PHP_CodeSniffer by file, line and sniff.
//   npm run bench:agreement -- [--standard PSR12|FILE.xml] [--sniff REGEX] [--codes] [--show N] [--disturb [--seed N]] FOLDER...
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { sniffOf } from '../src/compat/phpcs/codes.js';
import { Source } from '../src/text/source.js';
import { copyPhp, linephant, percent } from './folders.js';
import { phpcsFindings } from './phpcs.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    standard: { type: 'string', default: 'PSR12' },
    sniff: { type: 'string', default: '' },
    codes: { type: 'boolean' },
    show: { type: 'string', default: '0' },
    disturb: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
  },
});
const isRuleset = flags.standard.endsWith('.xml');
const wanted = new RegExp(flags.sniff);

interface Row {
  theirs: number;
  ours: number;
  both: number;
  samples: { missed: string[]; extra: string[] };
}
const emptyRow = (): Row => ({ theirs: 0, ours: 0, both: 0, samples: { missed: [], extra: [] } });
const rows = new Map<string, Row>();
const uncoded = new Map<string, number>();

type Hit = { path: string; line: number; code: string; message: string };
const groupOf = (code: string): string => (flags.codes ? code : sniffOf(code));
const byPlace = (hits: Hit[]): Map<string, Hit> =>
  new Map(
    hits.filter(({ code }) => wanted.test(code)).map((hit) => [`${hit.path}:${hit.line} ${groupOf(hit.code)}`, hit]),
  );

function ourHits(copy: string): Hit[] {
  if (isRuleset) copyFileSync(flags.standard, join(copy, 'phpcs.xml'));
  const preset = isRuleset ? [] : ['--preset', flags.standard.toLowerCase()];
  const { findings } = JSON.parse(linephant(copy, 'check', '--format', 'json', ...preset));
  return findings.flatMap(({ path, line, rule, message, phpcs }: Hit & { rule: string; phpcs: string[] }) => {
    if (phpcs.length === 0) uncoded.set(rule, (uncoded.get(rule) ?? 0) + 1);
    return phpcs.map((code) => ({ path, line, code, message }));
  });
}

function sample(name: string, copy: string, { path, line, code, message }: Hit): string {
  const source = Source.decode(readFileSync(join(copy, path)));
  const around = [-2, -1, 0, 1].map((step) => line + step).filter((each) => each >= 1 && each <= source.lineCount);
  const lines = around.map((each) => `    ${each === line ? '>' : ' '}|${source.lineText(each).slice(0, 140)}\n`);
  return `${name}/${path}:${line} ${code.split('.')[3]}: ${message}\n${lines.join('')}`;
}

for (const folder of folders) {
  const copy = copyPhp(folder, undefined, flags.disturb ? Number(flags.seed) : undefined);
  const theirs = byPlace(phpcsFindings(copy, isRuleset ? resolve(flags.standard) : flags.standard));
  const ours = byPlace(ourHits(copy));
  for (const [own, other, side, kind] of [
    [theirs, ours, 'theirs', 'missed'],
    [ours, theirs, 'ours', 'extra'],
  ] as const) {
    const sampled = new Set<string>();
    for (const [place, hit] of own) {
      const group = groupOf(hit.code);
      const row = rows.get(group) ?? rows.set(group, emptyRow()).get(group)!;
      row[side]++;
      if (other.has(place)) {
        if (side === 'theirs') row.both++;
      } else if (row.samples[kind].length < Number(flags.show) && !sampled.has(hit.path + hit.code)) {
        sampled.add(hit.path + hit.code);
        row.samples[kind].push(sample(basename(folder), copy, hit));
      }
    }
  }
}

const total = emptyRow();
const sorted = [...rows].sort(([a], [b]) => a.localeCompare(b));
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
if (uncoded.size > 0)
  console.log(`\nWithout a code: ${[...uncoded].map(([rule, count]) => `${rule} ${count}`).join(', ')}`);
