import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';

const SNIFFS = { lower: 'Generic.PHP.LowerCaseConstant', upper: 'Generic.PHP.UpperCaseConstant' };

export default defineRule({
  name: 'literal-case',
  description: 'Writes `true`, `false` and `null` in one letter case.',
  language: 'php',
  options: { case: option.choice(['lower', 'upper'], 'lower', 'The letter case to use.') },
  example: { bad: '<?php\n$paid = TRUE;\n', good: '<?php\n$paid = true;\n' },
  phpcs: { [SNIFFS.lower]: { options: { case: 'lower' } }, [SNIFFS.upper]: { options: { case: 'upper' } } },
  create: ({ document: { tokens }, source, options, report }) => ({
    nodes: {
      literal({ first, value }) {
        const wanted = options.case === 'lower' ? value : value.toUpperCase();
        const end = tokens.end(first);
        if (source.text.endsWith(wanted, end)) return;
        report({
          at: first,
          message: `Write ${quote(wanted)} in ${options.case} case.`,
          phpcs: tokens.kind(first) === Token.QualifiedName ? undefined : `${SNIFFS[options.case]}.Found`,
          fix: () => replace({ start: end - wanted.length, end }, wanted),
        });
      },
    },
  }),
});
