// Times whole processes in turns beside their peers.
//   npm run bench -- [--only PARTS] [--rounds N] [--before PROGRAM] [--wpcs PROGRAM [--wordpress FOLDER]] FOLDER...
// The parts: check, laravel, wordpress, jobs, fix, fixer, cache, start, growth, memory and presets, with commas.
// --before adds another build's dist/linephant.js to the check of all files and of one.
// --wpcs names a phpcs that has the WordPress standards, and --wordpress the code for it, if not the same.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PRESETS } from '../src/lint/catalog.js';
import {
  configureFixers,
  copyPhp,
  fixerRulesOf,
  LINEPHANT,
  linephant,
  PHPCS_FLAGS,
  phpFilesIn,
  scratchFolder,
} from './folders.js';
import { raceOneFile } from './one-file.js';
import { type Contender, peakMegabytes, race } from './stopwatch.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    before: { type: 'string' },
    wpcs: { type: 'string' },
    wordpress: { type: 'string' },
    rounds: { type: 'string', default: '3' },
  },
});
if (folders.length === 0) {
  console.error('Name one or more folders of PHP: npm run bench -- FOLDER...');
  process.exit(2);
}
const rounds = Number(flags.rounds);

function gather(target: string): string {
  rmSync(target, { recursive: true, force: true });
  for (const folder of folders) copyPhp(folder, join(target, basename(folder)));
  return target;
}

const code = gather(scratchFolder());
const files = phpFilesIn(code)
  .map((path) => ({ path, size: statSync(join(code, path)).size }))
  .sort((a, b) => a.size - b.size);
const ours = (args: string[], folder = (): string => code, name = `linephant ${args.join(' ')}`): Contender => ({
  name,
  command: [process.execPath, LINEPHANT, ...args],
  folder,
});
const theirs = (program: string, folder = (): string => code, processes = 2): Contender => ({
  name: `${program} --parallel=${processes}`,
  command: [program, ...PHPCS_FLAGS, '--standard=PSR12', `--parallel=${processes}`, '.'],
  // Version 4 adds 4 where phpcbf gives up on a file.
  passes: program === 'phpcbf' ? [0, 1, 2, 3, 4, 5, 6, 7] : [0, 1, 2, 3],
  folder,
});

const earlier = (args: string[]): Contender[] =>
  flags.before
    ? [{ name: 'the other build', command: [process.execPath, resolve(flags.before), ...args], folder: () => code }]
    : [];

function raceFixer(under: string): void {
  const rules = fixerRulesOf(under);
  const folder = configureFixers(gather(scratchFolder()), rules);
  const settings = ['--using-cache=no', '--allow-risky=yes', '--quiet', `--rules=${JSON.stringify(rules)}`];
  race(`Cold check under ${under}`, rounds, 'faster', [
    {
      name: 'php-cs-fixer check, on all cores',
      command: ['php-cs-fixer', 'check', ...settings, '.'],
      folder: () => folder,
      passes: [0, 8],
    },
    ours(['check'], () => folder),
    ours(['check', '--format', 'json'], () => folder),
  ]);
}

function raceWordPress(program: string, folder: () => string, standard: string, preset: string): void {
  race(`Cold check under ${standard}`, rounds, 'faster', [
    {
      name: 'phpcs --parallel=2',
      command: [program, ...PHPCS_FLAGS, `--standard=${standard}`, '--parallel=2', '.'],
      passes: [0, 1, 2, 3],
      folder,
    },
    ours(['check', '--preset', preset], folder, 'linephant check'),
    ours(['check', '--preset', preset, '--format', 'json'], folder, 'linephant check --format json'),
  ]);
}

function folderOf(count: number, text: string): () => string {
  const folder = scratchFolder();
  for (let index = 0; index < count; index++) writeFileSync(join(folder, `f${index}.php`), text);
  return () => folder;
}

function growth(title: string, make: (factor: number) => () => string): void {
  for (const args of [
    ['check', '--format', 'json'],
    ['check', '--format', 'json', '--preset', 'wordpress'],
    ['fix', '--diff'],
  ]) {
    race(`${title}: ${args.join(' ')}`, rounds, 'slower', [
      ours(args, make(1), 'once'),
      ours(args, make(10), 'ten times'),
    ]);
  }
}

const repeated = (count: number, piece: (index: number) => string): string =>
  `<?php\n\n${Array.from({ length: count }, (_, index) => piece(index)).join('')}\n`;
const ordinary = files[Math.floor(files.length * 0.6)];

const SECTIONS: Record<string, () => void> = {
  check: () =>
    race('Cold check', rounds, 'faster', [
      theirs('phpcs'),
      ours(['check']),
      ...earlier(['check']),
      ours(['check', '--format', 'json']),
      ...earlier(['check', '--format', 'json']),
      { name: 'php-parser alone', command: [process.execPath, resolve('bench/parse-only.js')], folder: () => code },
    ]),
  laravel: () => raceFixer('laravel'),
  wordpress() {
    if (!flags.wpcs) return console.log('\nThe part `wordpress` needs --wpcs.');
    const folder = flags.wordpress ? copyPhp(flags.wordpress) : code;
    raceWordPress(flags.wpcs, () => folder, 'WordPress-Core', 'wordpress');
    raceWordPress(flags.wpcs, () => folder, 'WordPress-Core,WordPress-Docs', 'wordpress,wordpress-docs');
  },
  jobs() {
    const counts = [1, 2, 4, 8].filter((count) => count <= Math.max(2, availableParallelism()));
    const contenders = counts.map((count) => ours(['check', '--format', 'json', '--jobs', String(count)]));
    race('Threads', rounds, 'faster', contenders);
  },
  fix() {
    const target = scratchFolder();
    race('Fix', rounds, 'faster', [theirs('phpcbf', () => gather(target)), ours(['fix'], () => gather(target))]);
  },
  fixer: () => ['@PER-CS', '@Symfony'].forEach(raceFixer),
  cache() {
    const args = ['check', '--cache-file', join(scratchFolder(), 'cache')];
    linephant(code, ...args, '--format', 'github');
    race('Unchanged files', rounds, 'faster', [
      theirs('phpcs', undefined, 1),
      theirs('phpcs'),
      ours(args, undefined, 'linephant check --cache'),
    ]);
  },
  start: () =>
    raceOneFile(readFileSync(join(code, ordinary.path)), code, rounds * 7, flags.before && resolve(flags.before)),
  growth() {
    growth('More files', (factor) => folderOf(200 * factor, readFileSync(join(code, ordinary.path), 'utf8')));
    growth('A longer file', (factor) =>
      folderOf(
        1,
        repeated(1000 * factor, (n) => `function f${n}($a){\n  if($a) return g($a,NULL);\n}\n`),
      ),
    );
    growth('More findings on a line', (factor) =>
      folderOf(
        1,
        repeated(1200 * factor, () => '$a=g(1,NULL);'),
      ),
    );
    growth('A longer array', (factor) =>
      folderOf(
        1,
        `<?php\n\n$a = [\n${Array.from({ length: 2000 * factor }, (_, n) => `'k${n}'=>${n},\n`).join('')}];\n`,
      ),
    );
    growth('More assignments in a row', (factor) =>
      folderOf(
        1,
        repeated(2000 * factor, (n) => `$a${n}=1;\n`),
      ),
    );
  },
  memory() {
    console.log('\nPeak memory');
    for (const args of [['check'], ['check', '--format', 'json']])
      console.log(`  ${args.join(' ')}: ${peakMegabytes(code, [LINEPHANT, ...args])} MB`);
  },
  presets() {
    const names = new Set(['psr12', ...PRESETS.keys()]);
    race(
      'Presets',
      rounds,
      'slower',
      [...names].map((name) => ours(['check', '--preset', name], undefined, name)),
    );
  },
};

const megabytes = files.reduce((sum, { size }) => sum + size, 0) / 1e6;
console.log(
  `${files.length} files, ${megabytes.toFixed(1)} MB; ${cpus().length} cores of ${cpus()[0].model}; Node ${process.version}`,
);
for (const name of flags.only?.split(',') ?? Object.keys(SECTIONS)) SECTIONS[name]();
