import { defineRule, quote } from '../../../src/rule-api.js';
import { withoutNumberedTerms } from '../../../src/analysis/names/numbered-terms.js';
import type { Scope } from '../../../src/analysis/variables/scopes.js';
import { describe, judgeNames } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'numbered-variables',
  description: 'Reports variables of one scope that differ only in the number at their end.',
  language: 'php',
  example: {
    bad: '<?php\n$date1 = start();\n$date2 = finish();\n',
    good: '<?php\n$started = start();\n$finished = finish();\n',
  },
  create(context) {
    const firstOfStem = new Map<string, string>();
    let scope: Scope | undefined;
    return judgeNames(context, ['variables', 'globals'], (symbol) => {
      if (!/\d$/.test(symbol.name)) return undefined;
      const [stem, number] = withoutNumberedTerms(symbol.name).split(/(?<!\d)(\d+)$/);
      if (number === undefined) return undefined;
      if (symbol.scope !== scope) firstOfStem.clear();
      scope = symbol.scope;
      const twin = firstOfStem.get(stem);
      if (twin === undefined) firstOfStem.set(stem, symbol.name);
      return twin && `Tell the ${describe(symbol)} from ${quote(`$${twin}`)} by a word, not by a number.`;
    });
  },
});
