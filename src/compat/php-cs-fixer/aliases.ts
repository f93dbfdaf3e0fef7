import type { RuleInstance, RuleSet } from '../../lint/rule-set.js';
import type { Alias } from '../../lint/vocabulary.js';
import { FIXERS } from './catalog.js';
import { TOOL } from './part.js';
import type { FixerSetup } from './setup.js';

/** The names of the fixers that an instance stands in for. Whatever a fixer would change fails its check. */
export function fixerAliasesOf({ rule, serves = {} }: RuleInstance, { toolSettings }: RuleSet): Alias[] {
  const setup = toolSettings![TOOL] as unknown as FixerSetup;
  return Object.entries(serves).flatMap(([code, options]) =>
    FIXERS.get(code)!
      .uses(options, setup)
      .filter((use) => use.rule === rule)
      .flatMap(({ mappings }) => mappings.map(({ id, applies }): Alias => ({ id, applies, code, state: 'error' }))),
  );
}
