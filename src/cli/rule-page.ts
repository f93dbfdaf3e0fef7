import { fixersUsing } from '../compat/php-cs-fixer/catalog.js';
import { sniffsUsing } from '../compat/phpcs/catalog.js';
import { CATALOG } from '../config/linters.js';
import { layersOf } from '../config/presets.js';
import { categoryOf, PRESETS } from '../lint/catalog.js';
import { startEngine } from '../lint/engine.js';
import { Linter } from '../lint/linter.js';
import type { Schema } from '../lint/options.js';
import type { Preset } from '../lint/preset.js';
import { NEWEST_PHP } from '../lint/rule-set.js';
import type { Rule } from '../lint/rule.js';
import { expectation } from '../lint/validation.js';
import { shared } from '../text/shared.js';
import { Source } from '../text/source.js';

const FENCE_LANGUAGES: Readonly<Record<string, string>> = { text: '', template: 'html' };

const rulesOf = shared(
  (preset: Preset) => new Set(layersOf(preset).flatMap(({ instances }) => instances.map(({ rule }) => rule))),
);

export const presetsWith = (rule: Rule): string[] =>
  [...PRESETS.values()].filter((preset) => rulesOf(preset).has(rule.name)).map(({ name }) => name);

export const firstSentence = (text: string): string => text.split(/(?<=\.) (?=[A-Z`])/)[0];

/** Goes by the rule's example, so that the page cannot claim a fix that is not there. */
export async function hasFix(rule: Rule): Promise<boolean> {
  const { bad, options = {}, path = 'example.php', files = {} } = rule.example;
  const language = rule.example.language ?? (rule.language === 'text' ? 'php' : rule.language);
  const layers = [{ language, instances: [{ rule: rule.name, options, severity: 'error' as const }] }];
  const linter = new Linter(await startEngine({ layers, codes: {}, tabWidth: 4, phpVersion: NEWEST_PHP }, CATALOG));
  const repository = { paths: new Set([path, ...Object.keys(files)]), files: new Map(Object.entries(files)) };
  return linter.fix({ path, source: new Source(bad), repository }).fixed > 0;
}

/** JSON is YAML too. */
export const inline = (value: unknown): string => {
  const text = JSON.stringify(value);
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
};

function fenced(code: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, ...(code.match(/`+/g) ?? []).map(({ length }) => length + 1)));
  return `${fence}${language}\n${code.replace(/\r\n?/g, '\n').replace(/\n$/, '')}\n${fence}`;
}

function valuesOf(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(valuesOf).join(', or ');
  if (schema.properties)
    return `a map with ${Object.keys(schema.properties)
      .map((key) => `\`${key}\``)
      .join(', ')}`;
  if (schema.items && schema.items.type !== 'string') return `a list, each ${valuesOf(schema.items)}`;
  return schema.format === 'regex' ? 'a regular expression' : expectation(schema);
}

/** Markdown that reads well on a terminal too: `explain` prints it, and the docs hold it. */
export async function rulePage(rule: Rule): Promise<string> {
  const { name, description, example, language, options = {} } = rule;
  const presets = presetsWith(rule);
  const facts = [
    `- Category: ${categoryOf(rule).title}`,
    `- Language: ${language === 'text' ? 'any' : language}`,
    `- Fix: ${(await hasFix(rule)) ? 'yes, where it can be proven' : 'none'}`,
    `- Presets: ${presets.join(', ') || 'none'}`,
    ...(rule.heuristic ? ['- It is a heuristic, so its findings are always warnings.'] : []),
  ];
  const sample = (title: string, code: string, path?: string, files: Readonly<Record<string, string>> = {}): string => {
    const beside = Object.keys(files)
      .map((file) => `\`${file}\``)
      .join(', ');
    return `${title}${path ? `, as \`${path}\`` : ''}${beside ? `, beside ${beside}` : ''}:\n\n${fenced(code, code.startsWith('<?php') ? 'php' : (example.language ?? FENCE_LANGUAGES[language] ?? language))}`;
  };
  const optionLines = Object.entries(options).map(
    ([key, each]) => `- \`${key}\`: ${each.description} Takes ${valuesOf(each)}; by default ${inline(each.default)}.`,
  );
  const sniffLines = sniffsUsing(name).map(({ name: sniff, properties }) => {
    const names = Object.keys(properties).map((property) => `\`${property}\``);
    return `- \`${sniff}\`${names.length > 0 ? `, with ${names.join(', ')}` : ''}`;
  });
  const fixerLines = fixersUsing(name).map((fixer) => `- \`${fixer.name}\``);
  const sections = [
    `# ${name}`,
    description,
    facts.join('\n'),
    '## Example',
    example.options ? `With ${inline(example.options)}.` : '',
    sample('Bad', example.bad, example.path, example.files),
    sample('Good', example.good, example.goodPath ?? example.path, example.goodFiles ?? example.files),
    optionLines.length > 0 ? `## Options\n\n${optionLines.join('\n')}` : '',
    sniffLines.length > 0 ? `## PHP_CodeSniffer\n\n${sniffLines.join('\n')}` : '',
    fixerLines.length > 0 ? `## PHP-CS-Fixer\n\n${fixerLines.join('\n')}` : '',
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
