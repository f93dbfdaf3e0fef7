import { defineRule, plural } from '../../../src/rule-api.js';
import { wordsOf } from '../../../src/analysis/names/styles.js';
import {
  checkNames,
  describe,
  factsOf,
  limitsOption,
  SYMBOL_KINDS,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'name-length',
  description:
    'Limits how short a name may be, and how many words it may have. A very short name says too little, and a very long one is slow to read. Too many words are never more than a warning, and the name of a test may have any number.',
  language: 'php',
  options: {
    minCharacters: limitsOption('By kind of symbol, the fewest characters.'),
    maxWords: limitsOption('By kind of symbol, the most words.'),
  },
  messages: {
    tooManyWords: (facts: SymbolFacts & { words: number; max: number }) =>
      `Shorten the name of the ${describe(facts)} from ${facts.words} words to at most ${facts.max}.`,
    tooShort: (facts: SymbolFacts & { min: number }) =>
      `Give the ${describe(facts)} a name of at least ${plural(facts.min, 'character')}.`,
  },
  sameFaultAs: { tooShort: ['short-variable-name'] },
  example: {
    options: { maxWords: { functions: 4 } },
    bad: '<?php\nfunction work_out_the_sum_of_all_taxes() {}\n',
    good: '<?php\nfunction sum_taxes() {}\n',
  },
  create(context) {
    const { minCharacters, maxWords } = context.options;
    const kinds = SYMBOL_KINDS.filter((kind) => minCharacters[kind] ?? maxWords[kind]);
    return checkNames(context, kinds, (symbol) => {
      const { kind, name } = symbol;
      const [fewest = 0, most = Infinity] = [minCharacters[kind], maxWords[kind]];
      if (name.length < fewest) return { id: 'tooShort', facts: { ...factsOf(symbol), min: fewest } };
      if (name.length <= most * 2) return undefined;
      const words = wordsOf(name);
      if (words.length <= most || (kind === 'methods' && words[0] === 'test')) return undefined;
      return {
        id: 'tooManyWords',
        facts: { ...factsOf(symbol), words: words.length, max: most },
        advisory: true,
      };
    });
  },
});
