// Compares each sniff that we cover with the real one, alone, on its authors' fixtures: those that PHP accepts.
//   npm run bench:fixtures -- [--phpcs PROGRAM] [--php PROGRAM | --readable] [--sniff REGEX] [--codes] [--show N]
//                             STANDARD_FOLDER...
// `--readable` takes all that linephant can read, such as those that declare a function twice.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SNIFFS } from '../src/compat/phpcs/catalog.js';
import { parsePhp } from '../src/php/php-file.js';
import { Source } from '../src/text/source.js';
import { AgreementTable, TABLE_FLAGS } from './agreement-table.js';
import { scratchFolder } from './folders.js';
import { phpcsFindings, rulesetOf } from './phpcs.js';

const { values: flags, positionals: standards } = parseArgs({
  allowPositionals: true,
  options: { ...TABLE_FLAGS, php: { type: 'string', default: 'php' }, readable: { type: 'boolean' } },
});

function isValid(file: string): boolean {
  if (!flags.readable) return spawnSync(flags.php, ['-d', 'short_open_tag=1', '-l', file]).status === 0;
  try {
    parsePhp(Source.decode(readFileSync(file)));
    return true;
  } catch {
    return false;
  }
}

function fixturesOf(standard: string, sniff: string): string[] {
  const [name, category, last] = sniff.split('.');
  const folder = join(standard, 'Tests', category);
  if (name !== basename(resolve(standard)) || !existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((file) => file.startsWith(`${last}UnitTest.`) && file.endsWith('.inc'))
    .map((file) => join(folder, file));
}

const table = new AgreementTable(flags, Infinity);
const counts = { sniffs: 0, valid: 0, all: 0 };
for (const { name, codes } of SNIFFS.values()) {
  if (!codes.some((code) => new RegExp(flags.sniff).test(code))) continue;
  const fixtures = standards.flatMap((standard) => fixturesOf(standard, name));
  const valid = fixtures.filter(isValid);
  counts.all += fixtures.length;
  counts.valid += valid.length;
  if (valid.length === 0) continue;
  counts.sniffs++;
  const folder = scratchFolder();
  for (const file of valid) copyFileSync(file, join(folder, basename(file)));
  const ruleset = join(folder, 'phpcs.xml');
  writeFileSync(ruleset, rulesetOf([name], '<arg name="tab-width" value="4"/>'));
  table.add(name, folder, phpcsFindings(folder, ruleset, flags.phpcs));
}
table.print();
console.log(`\n${counts.sniffs} sniffs, on the ${counts.valid} of their ${counts.all} fixtures that are valid.`);
