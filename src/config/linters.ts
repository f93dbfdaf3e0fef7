import { vocabulary } from '../compat/vocabulary.js';
import { RULES } from '../lint/catalog.js';
import { type Catalog, startEngine } from '../lint/engine.js';
import { Linter } from '../lint/linter.js';
import type { RuleSet } from '../lint/rule-set.js';

export const CATALOG: Catalog = { rules: RULES, vocabulary };

const linters = new WeakMap<RuleSet, Promise<Linter>>();

export function linterFor(ruleSet: RuleSet): Promise<Linter> {
  if (!linters.has(ruleSet)) {
    linters.set(
      ruleSet,
      startEngine(ruleSet, CATALOG).then((engine) => new Linter(engine)),
    );
  }
  return linters.get(ruleSet)!;
}
