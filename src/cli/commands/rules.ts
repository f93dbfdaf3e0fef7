import { fixersUsing } from '../../compat/php-cs-fixer/catalog.js';
import { sniffsUsing } from '../../compat/phpcs/catalog.js';
import { layersOf, presetNamed } from '../../config/presets.js';
import { CATEGORIES, categoryOf, PRESETS, RULES } from '../../lint/catalog.js';
import { schemasOf } from '../../lint/options.js';
import { readArguments } from '../arguments.js';
import type { Command } from '../command.js';
import { columns } from '../help.js';
import { print } from '../output.js';
import { firstSentence, presetsWith } from '../rule-page.js';

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, {
    preset: { type: 'string' },
    format: { type: 'string', default: 'text' },
  });
  if (positionals.length > 0) throw new Error(`\`rules\` takes no name. Try \`linephant explain ${positionals[0]}\`.`);
  if (values.format !== 'text' && values.format !== 'json') throw new Error('`rules` has the formats text and json.');
  const inPreset =
    values.preset === undefined ? undefined : layersOf(presetNamed(values.preset)).flatMap((layer) => layer.instances);
  const rules = [...RULES.values()].filter(({ name }) => inPreset?.some(({ rule }) => rule === name) ?? true);

  if (values.format === 'json') {
    const described = rules.map((rule) => {
      const { name, description, language, options } = rule;
      const phpcs = sniffsUsing(name).map((sniff) => sniff.name);
      return {
        name,
        category: categoryOf(rule).name,
        description,
        language,
        options: schemasOf(options),
        phpcs,
        fixers: fixersUsing(name).map((fixer) => fixer.name),
        presets: presetsWith(rule),
      };
    });
    return print(`${JSON.stringify(described, null, 2)}\n`);
  }
  const table = (items: { name: string; description: string }[]): string =>
    columns(items.map(({ name, description }) => [name, firstSentence(description)]));
  const groups = CATEGORIES.flatMap((category) => {
    const listed = rules.filter((rule) => category.rules.includes(rule));
    return listed.length > 0 ? `${category.title}\n${table(listed)}\n` : [];
  });
  const presets = inPreset ? '' : `Presets\n${table([...PRESETS.values()])}\n`;
  return print(`${groups.join('')}${presets}\`linephant explain RULE\` shows a rule's example and options.\n`);
};
