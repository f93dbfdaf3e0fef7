// Compares linephant with PHP_CodeSniffer on real code, by file, line and sniff.
//   npm run bench:agreement -- [--phpcs PROGRAM] [--standard NAME,...|FILE.xml] [--sniff REGEX] [--codes] [--show N]
//                              [--disturb [--seed N]] FOLDER...
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SNIFFS } from '../src/compat/phpcs/catalog.js';
import { AgreementTable, TABLE_FLAGS } from './agreement-table.js';
import { copyPhp } from './folders.js';
import { phpcsFindings, rulesetOf } from './phpcs.js';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    ...TABLE_FLAGS,
    standard: { type: 'string', default: 'PSR12' },
    disturb: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
  },
});
const isRuleset = flags.standard.endsWith('.xml');

/** Saves time where only some sniffs are compared. */
function otherSniffs(): string {
  const others = [...SNIFFS.values()].filter(({ codes }) => !codes.some((code) => new RegExp(flags.sniff).test(code)));
  return `<arg name="exclude" value="${others.map(({ name }) => name).join()}"/>`;
}

const table = new AgreementTable(flags);
for (const folder of folders) {
  const copy = copyPhp(folder, undefined, flags.disturb ? Number(flags.seed) : undefined);
  const theirs = phpcsFindings(copy, isRuleset ? resolve(flags.standard) : flags.standard, flags.phpcs);
  const ruleset = join(copy, 'phpcs.xml');
  if (isRuleset) copyFileSync(flags.standard, ruleset);
  else
    writeFileSync(
      ruleset,
      rulesetOf(flags.standard.split(','), `<arg name="extensions" value="php,inc,phtml"/>${otherSniffs()}`),
    );
  table.add(basename(folder), copy, theirs);
}
table.print();
