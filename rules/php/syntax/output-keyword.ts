import { defineRule, option, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'output-keyword',
  description:
    'Requires one keyword for a statement that prints: `echo` or `print`. The two do the same, and with one of them all output is easy to find. A `print` inside an expression and an `echo` of several values are left alone.',
  language: 'php',
  options: { keyword: option.choice(['echo', 'print'], 'echo', 'The keyword to use.') },
  messages: {
    otherKeyword: ({ wanted }: { wanted: string; follows: Token }) =>
      `Write \`${wanted}\`, not \`${wanted === 'echo' ? 'print' : 'echo'}\`.`,
  },
  example: { bad: "<?php\nprint 'Sold';\n", good: "<?php\necho 'Sold';\n" },
  create({ document: { tokens }, options: { keyword: wanted }, report }) {
    const check = (at: TokenIndex): void =>
      report({
        at,
        id: 'otherKeyword',
        facts: { wanted, follows: tokens.kind(tokens.previous(at)) },
        fix: () => replace(tokens.span(at), wanted),
      });
    return {
      nodes: {
        print({ first, parent }) {
          if (wanted === 'echo' && parent!.kind === 'expressionStatement') check(first);
        },
        echo({ first, expressions }) {
          if (wanted === 'print' && expressions.length === 1 && tokens.kind(first) === Token.Echo) check(first);
        },
      },
    };
  },
});
