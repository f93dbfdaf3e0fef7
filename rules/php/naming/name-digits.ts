import { defineRule, option } from '../../../src/rule-api.js';
import { withoutNumberedTerms } from '../../../src/analysis/names/numbered-terms.js';
import { describe, judgeNames, kindsOption, SYMBOL_KINDS } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'name-digits',
  description: 'Keeps digits out of names. Established terms, such as `md5`, `utf8` and `base64`, pass.',
  language: 'php',
  options: {
    kinds: kindsOption(['classes', 'functions', 'methods', 'properties', 'variables']),
    lookalikes: option.choices(SYMBOL_KINDS, [], 'Further kinds, where only a 0 or 1 between letters is reported.'),
  },
  example: { bad: '<?php\nfunction csv2xml() {}\n', good: '<?php\nfunction csvToXml() {}\n' },
  create(context) {
    const { kinds, lookalikes } = context.options;
    return judgeNames(context, [...kinds, ...lookalikes], (symbol) => {
      if (!/\d/.test(symbol.name)) return undefined;
      const name = withoutNumberedTerms(symbol.name);
      if (kinds.includes(symbol.kind))
        return /\d/.test(name) ? `Name the ${describe(symbol)} without digits.` : undefined;
      const isLookalike = /[A-Za-z][01][a-z]/.test(name);
      return isLookalike ? `Rename the ${describe(symbol)}: its digit can be taken for a letter.` : undefined;
    });
  },
});
