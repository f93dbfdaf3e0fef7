import { defineRule, quote } from '../../../src/rule-api.js';
import { withoutNumberedTerms } from '../../../src/analysis/names/numbered-terms.js';
import type { Scope } from '../../../src/analysis/variables/scopes.js';
import { checkNames, describe, factsOf, type SymbolFacts } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'numbered-variables',
  description:
    'Forbids variables of one scope that differ only in the number at their end. A number does not say how they differ, so they are easy to mix up.',
  language: 'php',
  messages: {
    differsByNumber: (facts: SymbolFacts & { other: string }) =>
      `Tell the ${describe(facts)} from ${quote(`$${facts.other}`)} by a word, not by a number.`,
  },
  example: {
    bad: '<?php\n$date1 = start();\n$date2 = finish();\n',
    good: '<?php\n$started = start();\n$finished = finish();\n',
  },
  create(context) {
    const firstOfStem = new Map<string, string>();
    let scope: Scope | undefined;
    return checkNames(context, ['variables', 'globals'], (symbol) => {
      if (!/\d$/.test(symbol.name)) return undefined;
      const [stem, number] = withoutNumberedTerms(symbol.name).split(/(?<!\d)(\d+)$/);
      if (number === undefined) return undefined;
      if (symbol.scope !== scope) firstOfStem.clear();
      scope = symbol.scope;
      const earlier = firstOfStem.get(stem);
      if (earlier === undefined) firstOfStem.set(stem, symbol.name);
      return earlier ? { id: 'differsByNumber', facts: { ...factsOf(symbol), other: earlier } } : undefined;
    });
  },
});
