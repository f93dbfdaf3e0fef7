import { isDeepStrictEqual } from 'node:util';
import { TOOL } from '../compat/php-cs-fixer/part.js';
import { resolveRules, type WrittenRules } from '../compat/php-cs-fixer/rules.js';
import { PINT_PRESETS } from '../compat/php-cs-fixer/tables/pint.js';
import { layersOf } from '../config/presets.js';
import { RULES } from '../lint/catalog.js';
import type { Preset } from '../lint/preset.js';
import type { RuleInstance } from '../lint/rule-set.js';
import { inline } from './rule-page.js';

export type RuleRow = readonly [rule: string, severity: string, options: string];

function rowOf({ rule, severity, options, tool }: RuleInstance): RuleRow {
  const { options: known = {}, heuristic } = RULES.get(rule)!;
  const chosen = Object.entries(options).filter(([name, value]) => !isDeepStrictEqual(value, known[name].default));
  const foreign = tool === TOOL ? 'error' : 'as PHPCS';
  const shown = heuristic ? 'warning' : severity === 'foreign' ? foreign : severity;
  return [rule, shown, chosen.map(([name, value]) => `${name}: ${inline(value)}`).join(', ')];
}

export const unsupportedFixersIn = (rules: WrittenRules): string[] =>
  resolveRules(rules).unsupported.map((each) =>
    each.replace(/^(\S+)( with)?.*/s, (_, name, more) => `\`${name}\`${more ? ' with its options' : ''}`),
  );

/** `explain` prints it, and the docs hold it. They lay out the rules each in their own way. */
export function presetPage(preset: Preset, layOut: (rows: RuleRow[]) => string): string {
  const sections = layersOf(preset).map(({ language, files, instances }) => {
    const scope = files?.map((glob) => `\`${glob}\``).join(', ') ?? 'PHP files';
    const rows = instances.toSorted((a, b) => (a.rule < b.rule ? -1 : 1)).map(rowOf);
    return `## ${scope}${files && language !== 'text' ? `, read as ${language}` : ''}\n\n${layOut(rows)}`;
  });
  const fixers = preset.pintPreset ? unsupportedFixersIn(PINT_PRESETS[preset.pintPreset]) : [];
  const left = [...(preset.notChecked ?? []), ...fixers].map((clause) => `- ${clause}\n`).join('');
  return [
    `# ${preset.name}\n`,
    `${preset.description}\n`,
    ...sections,
    ...(left ? [`## Not checked\n\n${left}`] : []),
  ].join('\n');
}
