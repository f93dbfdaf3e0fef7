import type { RuleGroup } from '../../config/parts.js';
import { partFor } from './part.js';
import { resolveRules } from './rules.js';
import { DEFAULT_WHITESPACE } from './setup.js';
import { PINT_PRESETS } from './tables/pint.js';

const parts = new Map<string, RuleGroup>();

/** The rules for one of Pint's presets. Worked out once, as `init` asks for them in every trial. */
export function pintPresetPart(name: string): RuleGroup {
  if (!parts.has(name)) {
    const { fixers, unfollowed } = resolveRules(PINT_PRESETS[name]);
    parts.set(name, partFor({ fixers, unfollowed, ...DEFAULT_WHITESPACE }));
  }
  return parts.get(name)!;
}
