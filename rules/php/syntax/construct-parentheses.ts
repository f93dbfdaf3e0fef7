import {
  defineRule,
  type Edit,
  type Node,
  option,
  remove,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

export default defineRule({
  name: 'construct-parentheses',
  description:
    'Forbids parentheses after `include`, `require` or `echo`. These are not functions, and the parentheses do not end their operand as they would in a call.',
  language: 'php',
  options: {
    includes: option.boolean(true, 'Checks `include`, `require` and their `_once` forms.'),
    echo: option.boolean(false, 'Checks `echo`.'),
  },
  messages: {
    needlessParentheses: ({ keyword }: { keyword: string; isWhole: boolean; precedes: Token }) =>
      `Leave out the parentheses: \`${keyword}\` is not a function.`,
  },
  example: { bad: "<?php\nrequire_once('cart.php');\n", good: "<?php\nrequire_once 'cart.php';\n" },
  create({ document: { tokens }, options, report }) {
    const unwrap = (keyword: TokenIndex, { first, last }: Node): Edit[] => [
      replace({ start: tokens.end(keyword), end: tokens.gapAfter(first).end }, ' '),
      remove({ start: tokens.gapBefore(last).start, end: tokens.end(last) }),
    ];
    const check = (keyword: TokenIndex, operand: Node): void =>
      report({
        at: keyword,
        id: 'needlessParentheses',
        facts: {
          keyword: tokens.text(keyword).toLowerCase(),
          isWhole: operand.kind === 'parenthesized',
          precedes: tokens.kind(tokens.next(operand.last)),
        },
        fix: () => (operand.kind === 'parenthesized' ? unwrap(keyword, operand) : undefined),
      });
    return {
      nodes: {
        include({ first, operand }) {
          if (!options.includes || tokens.kind(operand.first) !== Token.OpenParen) return;
          // In `require ($a ?: $b) . '.php'` they group a part of the path.
          if (tokens.kind(tokens.next(tokens.partner(operand.first))) === Token.Dot) return;
          check(first, operand);
        },
        echo({ first, expressions }) {
          if (!options.echo || tokens.kind(first) !== Token.Echo || expressions.length > 1) return;
          if (expressions[0].kind === 'parenthesized') check(first, expressions[0]);
        },
      },
    };
  },
});
