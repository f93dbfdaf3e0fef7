import { defineRule, plural } from '../../../src/rule-api.js';
import { wordsOf } from '../../../src/analysis/names/styles.js';
import { describe, judgeNames, limitsOption, SYMBOL_KINDS } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'name-length',
  description:
    'Keeps names from being too short or too wordy. Too many words are never more than a warning, and the name of a ' +
    'test, which is a sentence, may have any number.',
  language: 'php',
  options: {
    minCharacters: limitsOption('By kind of symbol, the fewest characters.'),
    maxWords: limitsOption('By kind of symbol, the most words.'),
  },
  example: {
    options: { maxWords: { functions: 4 } },
    bad: '<?php\nfunction work_out_the_sum_of_all_taxes() {}\n',
    good: '<?php\nfunction sum_taxes() {}\n',
  },
  create(context) {
    const { minCharacters, maxWords } = context.options;
    const kinds = SYMBOL_KINDS.filter((kind) => minCharacters[kind] ?? maxWords[kind]);
    return judgeNames(context, kinds, (symbol) => {
      const { kind, name } = symbol;
      const [fewest = 0, most = Infinity] = [minCharacters[kind], maxWords[kind]];
      if (name.length < fewest)
        return `Give the ${describe(symbol)} a name of at least ${plural(fewest, 'character')}.`;
      if (name.length <= most * 2) return undefined;
      const words = wordsOf(name);
      if (words.length <= most || (kind === 'methods' && words[0] === 'test')) return undefined;
      return {
        message: `Shorten the name of the ${describe(symbol)} from ${words.length} words to at most ${most}.`,
        advisory: true,
      };
    });
  },
});
