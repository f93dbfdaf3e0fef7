import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'literal-case',
  description:
    'Requires one letter case for `true`, `false` and `null`. PHP accepts any case, but one spelling is easier to recognise and to search for.',
  language: 'php',
  options: { case: option.choice(['lower', 'upper'], 'lower', 'The letter case to use.') },
  messages: {
    wrongCase: ({
      wanted,
      letterCase,
    }: {
      wanted: string;
      letterCase: 'lower' | 'upper';
      isQualified: boolean;
      looksLikeEnumCase: boolean;
    }) => `Write ${quote(wanted)} in ${letterCase} case.`,
  },
  example: { bad: '<?php\n$paid = TRUE;\n', good: '<?php\n$paid = true;\n' },
  create: ({ document: { tokens }, source, options, report }) => ({
    nodes: {
      literal({ first, value }) {
        const wanted = options.case === 'lower' ? value : value.toUpperCase();
        const end = tokens.end(first);
        if (source.text.endsWith(wanted, end)) return;
        const looksLikeEnumCase =
          tokens.kind(tokens.previous(first)) === Token.Case && tokens.kind(tokens.next(first)) === Token.Semicolon;
        report({
          at: first,
          id: 'wrongCase',
          facts: {
            wanted,
            letterCase: options.case,
            isQualified: tokens.kind(first) === Token.QualifiedName,
            looksLikeEnumCase,
          },
          fix: () => replace({ start: end - wanted.length, end }, wanted),
        });
      },
    },
  }),
});
