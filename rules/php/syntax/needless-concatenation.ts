import { defineRule, option, remove, Token, type TokenIndex, type Tokens } from '../../../src/rule-api.js';

/** The second is plain text on the line of the dot, and cannot become a part of a variable that ends the first. */
function areJoinable(tokens: Tokens, left: TokenIndex, right: TokenIndex): boolean {
  if (tokens.kind(right) !== Token.String || tokens.endLine(left) !== tokens.endLine(right)) return false;
  if (tokens.kind(left) === Token.String) return !/^b/i.test(tokens.text(left));
  if (tokens.text(tokens.partner(left)) !== '"') return false;
  const isOpenEnded = tokens.kind(left - 1) === Token.Variable || tokens.kind(left - 1) === Token.Identifier;
  return !isOpenEnded || /^"(?:\s|-(?!>))/.test(tokens.text(right));
}

export default defineRule({
  name: 'needless-concatenation',
  description:
    'Forbids a dot between two strings in the same kind of quotes. One string is easier to read and to search for. A PHP tag that is split on purpose is left alone.',
  language: 'php',
  options: {
    allowMultiline: option.boolean(true, 'Allows strings that are on different lines.'),
    join: option.boolean(false, 'Reports only strings that can be joined as they are written, and joins them.'),
    asError: option.boolean(true, 'Without it, findings are never more than warnings.'),
  },
  messages: { twoLiterals: () => 'Write these two strings as one.' },
  example: { bad: "<?php\necho 'Order ' . 'sent';\n", good: "<?php\necho 'Order sent';\n" },
  create({ document: { tokens }, source: { text }, options, report }) {
    const isString = (token: number): boolean =>
      tokens.kind(token) === Token.String || tokens.kind(token) === Token.Quote;
    return {
      tokens: {
        [Token.Dot](dot) {
          const [left, right] = [tokens.previousVisible(dot), tokens.nextVisible(dot)];
          if (!isString(left) || !isString(right)) return;
          const [end, start] = [tokens.end(left), tokens.start(right)];
          if (text[end - 1] !== text[start] || ['?>', '<?'].includes(text[end - 2] + text[start + 1])) return;
          if (options.allowMultiline && tokens.endLine(left) !== tokens.line(right)) return;
          if (options.join && !areJoinable(tokens, left, right)) return;
          report({
            at: dot,
            id: 'twoLiterals',
            advisory: !options.asError,
            fix: options.join ? () => remove({ start: end - 1, end: start + 1 }) : undefined,
          });
        },
      },
    };
  },
});
