// This loads each sniff or fixer of a preset, so the build runs it and keeps only the results.
import type { RuleGroup } from '../config/parts.js';
import type { Index } from '../lint/by-name.js';
import { PRESETS } from '../lint/catalog.js';
import type { Preset } from '../lint/preset.js';
import { partFor } from './php-cs-fixer/part.js';
import { resolveRules } from './php-cs-fixer/rules.js';
import { DEFAULT_WHITESPACE } from './php-cs-fixer/setup.js';
import { PINT_PRESETS } from './php-cs-fixer/tables/pint.js';
import { SniffSelection } from './phpcs/selection.js';
import { standardNamed } from './phpcs/standards.js';

function foreignParts({ standard: name, onlyPhpcs, tabWidth, pintPreset }: Preset): RuleGroup[] {
  const parts: RuleGroup[] = [];
  const standard = name && standardNamed(name);
  if (standard) {
    const part = SniffSelection.of(standard).toPart(onlyPhpcs ? 'only-on' : 'unless-off');
    parts.push({ ...part, tabWidth: tabWidth ?? standard.tabWidth });
  }
  if (pintPreset) {
    const { fixers, unfollowed } = resolveRules(PINT_PRESETS[pintPreset]);
    parts.push(partFor({ fixers, unfollowed, ...DEFAULT_WHITESPACE }));
  }
  return parts;
}

/** By preset: the rules for the standard of PHP_CodeSniffer and the preset of Pint that it names. */
export default Object.fromEntries(
  PRESETS.values().map((preset) => [preset.name, (): RuleGroup[] => foreignParts(preset)]),
) satisfies Index<RuleGroup[]>;
