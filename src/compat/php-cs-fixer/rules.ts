import { findValidationError } from '../../lint/validation.js';
import type { Options } from '../use.js';
import { FIXERS } from './catalog.js';
import type { FixerSetup } from './setup.js';
import type { FixerRules } from './table-types.js';
import { KNOWN_FIXERS } from './tables/fixers.js';
import { SETS } from './tables/sets.js';

export interface ResolvedRules {
  readonly fixers: FixerSetup['fixers'];
  /** Each set, fixer or choice of options that is on and that we cannot follow. */
  readonly unsupported: readonly string[];
}

/** A set stands for its rules, and a later entry replaces an earlier one whole. */
function expand(rules: FixerRules, into: Map<string, Options | false>, isOn: boolean): void {
  for (const [name, value] of Object.entries(rules)) {
    if (Object.hasOwn(SETS, name)) expand(SETS[name], into, isOn && value !== false);
    else into.set(name, isOn && value !== false && (value === true ? {} : { ...(value as Options) }));
  }
}

function problemWith(name: string, options: Options): string | undefined {
  const fixer = FIXERS.get(name);
  if (!fixer) return name;
  const schema = { type: 'object', properties: KNOWN_FIXERS[name].options, additionalProperties: false } as const;
  return findValidationError(options, schema) || !fixer.supports(options)
    ? `${name} with ${JSON.stringify(options)}`
    : undefined;
}

export function resolveRules(rules: FixerRules): ResolvedRules {
  const expanded = new Map<string, Options | false>();
  expand(rules, expanded, true);
  const fixers: Record<string, Options> = {};
  const unsupported: string[] = [];
  for (const [name, options] of expanded) {
    if (!options) continue;
    const problem = problemWith(name, options);
    if (problem) unsupported.push(problem);
    else fixers[name] = options;
  }
  return { fixers, unsupported };
}
