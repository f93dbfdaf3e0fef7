import { defineRule, option } from '../../../src/rule-api.js';
import { withoutNumberedTerms } from '../../../src/analysis/names/numbered-terms.js';
import {
  checkNames,
  describe,
  factsOf,
  kindsOption,
  SYMBOL_KINDS,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'name-digits',
  description:
    'Forbids digits in names. A digit says less than a word, and `0` and `1` look like letters. Established terms, such as `md5`, `utf8` and `base64`, pass.',
  language: 'php',
  options: {
    kinds: kindsOption(['classes', 'functions', 'methods', 'properties', 'variables']),
    lookalikes: option.choices(SYMBOL_KINDS, [], 'Further kinds, where only a 0 or 1 between letters is reported.'),
  },
  messages: {
    hasDigit: (facts: SymbolFacts) => `Name the ${describe(facts)} without digits.`,
    digitLikeLetter: (facts: SymbolFacts) => `Rename the ${describe(facts)}: its digit can be taken for a letter.`,
  },
  sameFaultAs: { hasDigit: ['numbered-variables'] },
  example: { bad: '<?php\nfunction csv2xml() {}\n', good: '<?php\nfunction csvToXml() {}\n' },
  create(context) {
    const { kinds, lookalikes } = context.options;
    return checkNames(context, [...kinds, ...lookalikes], (symbol) => {
      if (!/\d/.test(symbol.name)) return undefined;
      const name = withoutNumberedTerms(symbol.name);
      if (kinds.includes(symbol.kind)) return /\d/.test(name) ? { id: 'hasDigit', facts: factsOf(symbol) } : undefined;
      const isLookalike = /[A-Za-z][01][a-z]/.test(name);
      return isLookalike ? { id: 'digitLikeLetter', facts: factsOf(symbol) } : undefined;
    });
  },
});
