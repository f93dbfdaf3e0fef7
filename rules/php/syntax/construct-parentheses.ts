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
  description: 'Reports parentheses after `include`, `require` or `echo`, which are not functions.',
  language: 'php',
  options: {
    includes: option.boolean(true, 'Checks `include`, `require` and their `_once` forms.'),
    echo: option.boolean(false, 'Checks `echo`.'),
  },
  example: { bad: "<?php\nrequire_once('cart.php');\n", good: "<?php\nrequire_once 'cart.php';\n" },
  phpcs: {
    'PEAR.Files.IncludingFile': { options: { includes: true } },
    'Squiz.Strings.EchoedStrings': { options: { echo: true } },
  },
  create({ document: { tokens }, options, report }) {
    const unwrap = (keyword: TokenIndex, { first, last }: Node): Edit[] => [
      replace({ start: tokens.end(keyword), end: tokens.gapAfter(first).end }, ' '),
      remove({ start: tokens.gapBefore(last).start, end: tokens.end(last) }),
    ];
    const check = (keyword: TokenIndex, operand: Node, phpcs: string): void =>
      report({
        at: keyword,
        message: `Leave out the parentheses: \`${tokens.text(keyword).toLowerCase()}\` is not a function.`,
        phpcs,
        fix: () => (operand.kind === 'parenthesized' ? unwrap(keyword, operand) : undefined),
      });
    return {
      nodes: {
        include({ first, operand }) {
          if (!options.includes || tokens.kind(operand.first) !== Token.OpenParen) return;
          // In `require ($a ?: $b) . '.php'` they group a part of the path.
          if (tokens.kind(tokens.next(tokens.partner(operand.first))) === Token.Dot) return;
          check(first, operand, 'PEAR.Files.IncludingFile.BracketsNotRequired');
        },
        echo({ first, expressions }) {
          if (!options.echo || tokens.kind(first) !== Token.Echo || expressions.length > 1) return;
          if (expressions[0].kind === 'parenthesized')
            check(first, expressions[0], 'Squiz.Strings.EchoedStrings.HasBracket');
        },
      },
    };
  },
});
