import { FIXER_NAMES, isFixer, rulesForFixer } from '../../compat/php-cs-fixer/names.js';
import { SNIFFS } from '../../compat/phpcs/catalog.js';
import { PRESETS, RULES } from '../../lint/catalog.js';
import { ENGINE_RULES } from '../../lint/finding.js';
import { sniffOf } from '../../compat/phpcs/codes.js';
import { suggest } from '../../text/nearest.js';
import { readArguments } from '../arguments.js';
import type { Command } from '../command.js';
import { columns } from '../help.js';
import { print } from '../output.js';
import { presetPage, type RuleRow } from '../preset-page.js';
import { rulePage } from '../rule-page.js';

const ruleList = (rows: RuleRow[]): string =>
  columns(rows.map(([rule, severity, options]) => [rule, options ? `${severity}; ${options}` : severity]));

export const run: Command = async (args) => {
  const { positionals } = readArguments(args, {});
  if (positionals.length !== 1) throw new Error('Name one rule or preset, as in `linephant explain line-length`.');
  const [name] = positionals;
  if (Object.hasOwn(ENGINE_RULES, name)) return print(`# ${name}\n\n${ENGINE_RULES[name]}\n`);
  if (PRESETS.has(name)) return print(presetPage(PRESETS.get(name)!, ruleList));
  const names = RULES.has(name) ? [name] : isFixer(name) ? rulesForFixer(name) : SNIFFS.get(sniffOf(name))?.rules;
  if (isFixer(name) && names!.length === 0) throw new Error(`linephant does not support the fixer \`${name}\`.`);
  if (!names) {
    const known = name.includes('.')
      ? SNIFFS.keys()
      : [...RULES.keys(), ...PRESETS.keys(), ...(name.includes('_') ? FIXER_NAMES : [])];
    throw new Error(
      `There is no rule or preset \`${name}\`.${suggest(name, known) || ' `linephant rules` lists them.'}`,
    );
  }
  return print((await Promise.all(names.map((each) => rulePage(RULES.get(each)!)))).join('\n'));
};
