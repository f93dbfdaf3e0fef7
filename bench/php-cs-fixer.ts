// Compares linephant with PHP-CS-Fixer on code that was not written to its style.
//   npm run bench:fixer -- [--tool PHAR] [--under SET|PINT_PRESET|JSON]... [--quick] [--show N] [--rule REGEX] FOLDER...
// --quick does not run the tool on our fixed text, and counts the lines in which the two fixed texts differ.
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { structuredPatch } from 'diff';
import {
  configureFixers,
  copyPhp,
  fixerRulesOf,
  hashOf,
  linephant,
  outputOf,
  percent,
  phpFilesIn,
  scratchFolder,
} from './folders.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    tool: { type: 'string', default: 'php-cs-fixer' },
    under: { type: 'string', multiple: true, default: ['@PER-CS', '@Symfony', 'laravel'] },
    quick: { type: 'boolean' },
    show: { type: 'string', default: '0' },
    rule: { type: 'string', default: '' },
  },
});
const ANSWERS = join(tmpdir(), 'linephant-fixer-answers');
const MOST_PASSES = 4;
const shown = Number(flags.show);

const filesIn = (folder: string): string[] => phpFilesIn(folder).filter((path) => path.endsWith('.php'));
const textOf = (folder: string, path: string): string => readFileSync(join(folder, path), 'latin1');
const digestOf = (folder: string): string => hashOf(...filesIn(folder).flatMap((path) => [path, textOf(folder, path)]));

/** A folder with the files after one run of the tool. It takes minutes, so the result is kept. */
function fixedByTool(folder: string, rules: object): string {
  const kept = join(ANSWERS, hashOf(flags.tool, JSON.stringify(rules), digestOf(folder)));
  if (existsSync(kept)) return kept;
  const copy = copyPhp(folder);
  const settings = ['--using-cache=no', '--allow-risky=yes', '--sequential', '--quiet', '--no-interaction'];
  outputOf(copy, flags.tool, ['fix', ...settings, `--rules=${JSON.stringify(rules)}`, '.']);
  mkdirSync(ANSWERS, { recursive: true });
  cpSync(copy, `${kept}.${process.pid}`, { recursive: true });
  if (!existsSync(kept)) renameSync(`${kept}.${process.pid}`, kept);
  return kept;
}

/** One run of the tool does not always give code that it passes. */
function passedByTool(folder: string, rules: object): string {
  let current = fixedByTool(folder, rules);
  for (let pass = 1, previous = folder; pass < MOST_PASSES; pass++) {
    const changed = filesIn(current).filter((path) => textOf(current, path) !== textOf(previous, path));
    if (changed.length === 0) break;
    const [part, next] = [scratchFolder(), copyPhp(current)];
    for (const path of changed) cpSync(join(current, path), join(part, path));
    [previous, current] = [current, copyPhp(fixedByTool(part, rules), next)];
  }
  return current;
}

/** Each run of changed lines counts as its longer side. */
function changesBetween(before: string, after: string): { lines: number; samples: string[] } {
  const hunks = filesIn(before).flatMap((path) =>
    structuredPatch('', '', textOf(before, path), textOf(after, path), '', '', { context: 0 }).hunks.map((hunk) => ({
      path,
      ...hunk,
    })),
  );
  const step = Math.max(1, Math.floor(hunks.length / shown));
  return {
    lines: hunks.reduce((sum, { oldLines, newLines }) => sum + Math.max(oldLines, newLines), 0),
    samples: hunks
      .filter((_, index) => index % step === 0)
      .slice(0, shown)
      .map(({ path, oldStart, lines }) => {
        const above = textOf(before, path)
          .split('\n')
          .slice(Math.max(0, oldStart - 3), oldStart - 1)
          .map((line) => ` ${line}`);
        return [
          `${path}:${oldStart}`,
          ...[...above, ...lines.slice(0, 12)].map((line) => `  ${line.slice(0, 150)}`),
        ].join('\n');
      }),
  };
}

function showFindings(folder: string, findings: readonly Record<string, string>[]): void {
  const groups = new Map<string, Record<string, string>[]>();
  for (const finding of findings) {
    const key = `${finding.fixers} (${finding.rule})`;
    groups.set(key, [...(groups.get(key) ?? []), finding]);
  }
  for (const [key, own] of [...groups].filter(([each]) => new RegExp(flags.rule).test(each))) {
    console.log(`  ${own.length} ${key}`);
    for (const { path, line, message } of own.slice(0, shown)) {
      const lines = textOf(folder, path)
        .split('\n')
        .slice(Math.max(0, Number(line) - 3), Number(line) + 1);
      console.log(
        [`    ${path}:${line} ${message}`, ...lines.map((text) => `      |${text.slice(0, 150)}`)].join('\n'),
      );
    }
  }
}

for (const under of flags.under) {
  const rules = fixerRulesOf(under);
  const total = { lines: 0, findings: 0, changed: 0, left: 0 };
  for (const folder of folders) {
    const passing = configureFixers(copyPhp(passedByTool(folder, rules)), rules);
    const { findings, unsupported } = JSON.parse(linephant(passing, 'check', '--format', 'json'));
    if (unsupported.length > 0 && folder === folders[0]) console.log(`  unsupported: ${unsupported.join(', ')}`);
    showFindings(passing, findings);
    const ours = configureFixers(copyPhp(folder), rules);
    linephant(ours, 'fix');
    const left = changesBetween(ours, flags.quick ? passing : fixedByTool(ours, rules));
    for (const sample of left.samples) console.log(sample);
    total.lines += filesIn(passing).reduce((sum, path) => sum + textOf(passing, path).split('\n').length - 1, 0);
    total.findings += findings.length;
    total.changed += changesBetween(folder, fixedByTool(folder, rules)).lines;
    total.left += left.lines;
  }
  const rate = ((total.findings / total.lines) * 10_000).toFixed(2);
  console.log(`${under}: ${total.findings} findings in ${total.lines} lines that the tool passes, ${rate} in 10,000`);
  console.log(
    `${under}: after our fix, ${total.left} of its ${total.changed} changed lines are left, ${percent(total.left, total.changed)}`,
  );
}
