import { defineRule } from '../../../src/rule-api.js';
import { checkNames, describe, factsOf, type SymbolFacts } from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { type FixedNameFacts, fixedNameFacts } from '../../../src/analysis/names/fixed-names.js';
import { isFreeName } from '../../../src/analysis/names/free-names.js';

export default defineRule({
  name: 'magic-prefix',
  description:
    'Forbids two underscores at the start of a function or method that is not magic. PHP reserves such names, and a later version may give one a meaning.',
  language: 'php',
  messages: {
    reservedPrefix(facts: SymbolFacts & FixedNameFacts & { isFree: boolean }) {
      const change = facts.isFree
        ? `Remove the underscores from the ${describe(facts)}`
        : `Give the ${describe(facts)} another name, without the underscores`;
      return `${change}: PHP reserves them for its magic methods.`;
    },
  },
  example: { bad: '<?php\nfunction __tidy() {}\n', good: '<?php\nfunction tidy() {}\n' },
  prepare: loadBuiltIns,
  create: (context) =>
    checkNames(context, ['functions', 'methods'], (symbol) => {
      if (!/^__[^_]/.test(symbol.name)) return undefined;
      const isFree = isFreeName(context, symbol, symbol.name.slice(2));
      return {
        id: 'reservedPrefix',
        facts: { ...factsOf(symbol), ...fixedNameFacts(context.document, symbol), isFree },
      };
    }),
});
