import { isLogical } from '../../../src/analysis/comparisons.js';
import { defineRule, isOpener, quote, Token, type TokenIndex, type Tokens } from '../../../src/rule-api.js';

const LOGICAL: ReadonlySet<Token> = new Set([Token.BooleanAnd, Token.BooleanOr, Token.And, Token.Or, Token.Xor]);

/** They show a reader that a new expression starts. */
// prettier-ignore
const DIVIDERS: ReadonlySet<Token> = new Set([
  Token.Semicolon, Token.Comma, Token.Question, Token.Colon, Token.DoubleArrow, Token.CloseBrace, Token.OpenTag,
  Token.EchoTag,
]);

/** The nearest logical operator to the left, in the same expression and the same brackets. */
function operatorBefore(tokens: Tokens, operator: TokenIndex): TokenIndex | undefined {
  for (let token = tokens.previous(operator); token >= 0; token = tokens.previous(token)) {
    const kind = tokens.kind(token);
    if (LOGICAL.has(kind)) return token;
    if (DIVIDERS.has(kind) || isOpener(kind)) break;
    if (tokens.partner(token) >= 0) token = Math.min(token, tokens.partner(token));
  }
  return undefined;
}

export default defineRule({
  name: 'mixed-logical-operators',
  description:
    'Requires parentheses where an expression mixes different logical operators. Without them a reader has to know which operator binds tighter. There is no fix, since the grouping that PHP uses may not be the one meant.',
  language: 'php',
  messages: {
    mixed: ({ earlier, later }: { earlier: string; later: string }) =>
      `Add parentheses to show whether ${quote(earlier)} or ${quote(later)} applies first.`,
  },
  example: {
    bad: '<?php\n$mayShip = $paid && $packed || $free;\n',
    good: '<?php\n$mayShip = ($paid && $packed) || $free;\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      binary(node) {
        if (!isLogical(node)) return;
        const at = node.operatorToken;
        const before = operatorBefore(tokens, at);
        if (before !== undefined && tokens.kind(before) !== tokens.kind(at))
          report({ at, id: 'mixed', facts: { earlier: tokens.text(before), later: tokens.text(at) } });
      },
    },
  }),
});
