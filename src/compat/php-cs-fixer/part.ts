import type { RuleGroup } from '../../config/parts.js';
import { choicesFor } from '../instances.js';
import { FIXERS } from './catalog.js';
import type { FixerSetup } from './setup.js';

export const TOOL = 'php-cs-fixer';

/** The rules that stand in for the fixers. They report only what the fixers would change. */
export function partFor(setup: FixerSetup): RuleGroup {
  const names = Object.keys(setup.fixers).sort();
  const uses = names.flatMap((check) =>
    FIXERS.get(check)!
      .uses(setup.fixers[check], setup)
      .filter(({ mappings }) => mappings.length > 0)
      .map((use) => ({ ...use, check, settings: setup.fixers[check] })),
  );
  return {
    language: 'php',
    choices: choicesFor(uses, TOOL, 'only-on').sort((a, b) => (a.rule < b.rule ? -1 : 1)),
    codes: Object.fromEntries(names.map((name) => [name, 'on'])),
    toolSettings: { [TOOL]: { ...setup } },
  };
}
