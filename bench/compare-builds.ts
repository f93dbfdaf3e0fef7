// Compares two builds: their findings, wording aside, and the text after `fix`.
//   npm run bench:builds -- --before PROGRAM [--after PROGRAM] [--under PRESET|FILE.xml|FILE.yml]... [--no-fix] [--show N] FOLDER...
// A PROGRAM is a build's dist/linephant.js. Without --under, it takes every preset.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PRESETS } from '../src/lint/catalog.js';
import { hashOf, LINEPHANT, outputOf, scratchFolder } from './folders.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    before: { type: 'string' },
    after: { type: 'string', default: LINEPHANT },
    under: { type: 'string', multiple: true, default: [...PRESETS.keys()] },
    'no-fix': { type: 'boolean' },
    show: { type: 'string', default: '3' },
  },
});
if (!flags.before || folders.length === 0) throw new Error('Name the earlier build with --before, and some folders.');

const ANSWERS = join(tmpdir(), 'linephant-build-answers');
const CONFIGURATION = /(?:^|\/)(?:\.git\/|\.?phpcs\.xml|linephant)/;
const CONFIG_PLACES: Record<string, string> = { xml: 'phpcs.xml', yml: '.github/linephant.yml' };

interface Answer {
  /** Each as its rule, place, severity and codes. */
  findings: string[];
  /** Each file as its path and the hash of its fixed text. */
  fixed: string[];
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !CONFIGURATION.test(path))
    .sort();
}

const hashesIn = (folder: string): string[] =>
  filesIn(folder).map((path) => `${path} ${hashOf(readFileSync(join(folder, path)))}`);

function run(program: string, under: string, folder: string): Answer {
  const copy = scratchFolder();
  for (const path of filesIn(folder)) cpSync(join(folder, path), join(copy, path));
  const place = CONFIG_PLACES[under.slice(-3)];
  if (place) cpSync(under, join(copy, place));
  const linephant = (...args: string[]): string =>
    outputOf(copy, process.execPath, [resolve(program), ...args, ...(place ? [] : ['--preset', under])]);
  const findings = JSON.parse(linephant('check', '--format', 'json')).findings.map(
    ({ rule, path, line, column, endLine, endColumn, severity, phpcs }: Record<string, string> & { phpcs: string[] }) =>
      `${rule} ${path}:${line}:${column}-${endLine}:${endColumn} ${severity} ${phpcs.toSorted().join(' ')}`,
  );
  if (!flags['no-fix']) linephant('fix');
  const fixed = flags['no-fix'] ? [] : hashesIn(copy);
  rmSync(copy, { recursive: true });
  return { findings, fixed };
}

/** One of the two builds mostly stays the same from run to run, so answers are kept. */
function answerOf(program: string, under: string, folder: string): Answer {
  const inputs = [...hashesIn(dirname(program)), ...hashesIn(folder), existsSync(under) ? readFileSync(under) : under];
  const kept = join(ANSWERS, hashOf(...inputs, String(flags['no-fix'])));
  mkdirSync(ANSWERS, { recursive: true });
  if (!existsSync(kept)) writeFileSync(kept, JSON.stringify(run(program, under, folder)));
  return JSON.parse(readFileSync(kept, 'utf8'));
}

const withoutCodes = (finding: string): string => /^.*\d (?:error|warning)/.exec(finding)![0];

/** An item that stands twice counts twice. */
function lacking(items: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
  return items.filter((item) => counts.set(item, (counts.get(item) ?? 0) - 1).get(item)! < 0);
}

function show(sign: string, findings: readonly string[]): void {
  const byRule = new Map<string, string[]>();
  for (const finding of findings) {
    const [rule] = finding.split(' ', 1);
    (byRule.get(rule) ?? byRule.set(rule, []).get(rule)!).push(finding);
  }
  for (const [rule, own] of byRule) {
    console.log(`  ${sign}${own.length} ${rule}`);
    for (const finding of own.slice(0, Number(flags.show))) console.log(`      ${finding}`);
  }
}

for (const under of flags.under) {
  for (const folder of folders) {
    const [before, after] = [flags.before, flags.after].map((program) => answerOf(program, under, folder));
    const [old, now] = [before, after].map(({ findings }) => findings.map(withoutCodes));
    const [gone, added] = [lacking(old, now), lacking(now, old)];
    const isAdded = new Set(added);
    const otherCodes = lacking(after.findings, before.findings).filter((each) => !isAdded.has(withoutCodes(each)));
    const otherText = lacking(after.fixed, before.fixed).map((entry) => entry.slice(0, entry.lastIndexOf(' ')));
    const fixes = flags['no-fix'] ? '' : `; ${otherText.length} files fixed otherwise`;
    console.log(
      `${basename(under)} on ${basename(folder)}: ${before.findings.length} findings, ${gone.length} gone, ${added.length} new, ${otherCodes.length} with other codes${fixes}`,
    );
    show('-', gone);
    show('+', added);
    show('~', otherCodes);
    for (const path of otherText.slice(0, Number(flags.show))) console.log(`  ~ ${path}`);
    if (gone.length + added.length + otherCodes.length + otherText.length > 0) process.exitCode = 1;
  }
}
