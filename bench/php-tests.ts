// Fixes PHP's own tests under every preset for PHP and two sets of PHP-CS-Fixer, as a project for the given PHP's version. Each changed file must still
// compile and print the same, line numbers aside. This runs the tests, so give it only a folder that you trust.
//   npm run bench:php-tests -- [--php PROGRAM] [--preset NAME|@SET]... [--cache FILE] FOLDER
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { guideOf } from '../src/config/presets.js';
import { PRESETS } from '../src/lint/catalog.js';
import { configureFixers, fixerRulesOf, linephant, scratchFolder } from './folders.js';
import { type Outcome, PhpRunner } from './php-runner.js';
import { type PhpTest, readPhpTests } from './phpt.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    php: { type: 'string', default: 'php' },
    preset: { type: 'string', multiple: true },
    cache: { type: 'string' },
  },
});
if (positionals.length !== 1) throw new Error("Name one folder with PHP's .phpt files.");
const [suite] = positionals;
const ofPhp = [...PRESETS.values()].filter((preset) => guideOf(preset).languages.includes('php'));
const presets = flags.preset ?? [...ofPhp.map(({ name }) => name), '@PER-CS', '@Symfony'];
const php = new PhpRunner(flags.php, flags.cache);
const [version] = php.version.match(/\d+\.\d+/)!;

/** Writes the tests as PHP files and fixes them. The files that they include are added afterwards, unchanged. */
function prepare(tests: readonly PhpTest[], preset?: string): string {
  const folder = scratchFolder();
  for (const { path, code } of tests) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code, 'latin1');
  }
  writeFileSync(join(folder, 'composer.json'), JSON.stringify({ require: { php: `>=${version}` } }));
  if (preset?.startsWith('@')) linephant(configureFixers(folder, fixerRulesOf(preset)), 'fix');
  else if (preset) linephant(folder, 'fix', '--preset', preset);
  cpSync(suite, folder, { recursive: true, force: false, filter: (path) => !path.endsWith('.phpt') });
  return folder;
}

const withoutNumbers = (output: string): string => output.replace(/\d+/g, 'N');
const withoutDeprecation = (output: string): string => output.replace(/\nDeprecated: Using \$\{.*\n/g, '');

/** Names a usual cause only where it explains the whole difference. */
function difference(before: Outcome, after: Outcome): string | undefined {
  if (!after.compiles) return `no longer compiles: ${after.output.trim().split('\n')[0]}`;
  if (before.output === after.output) return undefined;
  if (withoutDeprecation(before.output) === after.output) return 'the deprecation notice for `${...}` is gone';
  const cause = withoutNumbers(before.output) === withoutNumbers(after.output) ? 'only numbers differ, ' : '';
  const [old, fixed] = [before, after].map(({ output }) => output.split('\n'));
  const line = old.findIndex((text, index) => text !== fixed[index]);
  const shown = (lines: string[]): string => JSON.stringify(lines[line < 0 ? old.length : line]?.slice(0, 100));
  return `${cause}${shown(old)} became ${shown(fixed)}`;
}

const { tests, leftOut } = readPhpTests(suite);
const originals = prepare(tests);
const valid = tests.filter((test) => php.outcome(originals, test).compiles);
console.log(`PHP ${version}: ${tests.length} tests, of which ${valid.length} compile; ${leftOut} others left out`);

/** For each test, the presets behind each difference. */
const exceptions = new Map<string, Map<string, string[]>>();
const unstable = new Set<string>();
const total = { changed: 0, broken: 0, different: 0 };
for (const preset of presets) {
  const folder = prepare(valid, preset);
  const counts = { changed: 0, broken: 0, different: 0 };
  for (const test of valid) {
    const code = readFileSync(join(folder, test.path), 'latin1');
    if (code === test.code) continue;
    counts.changed++;
    const [before, after] = [php.outcome(originals, test), php.outcome(folder, { ...test, code })];
    const what = difference(before, after);
    if (!what) continue;
    if (after.compiles && php.outcome(originals, test, 2).output !== before.output) {
      unstable.add(test.path);
      continue;
    }
    counts[after.compiles ? 'different' : 'broken']++;
    const known = exceptions.get(test.path) ?? new Map<string, string[]>();
    exceptions.set(test.path, known.set(what, [...(known.get(what) ?? []), preset]));
  }
  console.log(`${preset}: ${counts.changed} changed, ${counts.broken} broken, ${counts.different} print otherwise`);
  for (const key of ['changed', 'broken', 'different'] as const) total[key] += counts[key];
  php.save();
}

console.log(`All: ${total.changed} changed, ${total.broken} broken, ${total.different} print otherwise`);
console.log(`${exceptions.size} tests differ:`);
for (const [path, differences] of exceptions)
  for (const [what, names] of differences) console.log(`  ${path} (${names.join(', ')}): ${what}`);
console.log(`${unstable.size} tests print something else on each run: ${[...unstable].join(', ')}`);
if (total.broken > 0) process.exitCode = 1;
