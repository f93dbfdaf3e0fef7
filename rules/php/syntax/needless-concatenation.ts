import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'needless-concatenation',
  description:
    'Forbids a dot between two strings in the same kind of quotes. One string is easier to read and to search for. A PHP tag that is split on purpose is left alone.',
  language: 'php',
  options: {
    allowMultiline: option.boolean(true, 'Allows strings that are on different lines.'),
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
          report({
            at: dot,
            id: 'twoLiterals',
            advisory: !options.asError,
          });
        },
      },
    };
  },
});
