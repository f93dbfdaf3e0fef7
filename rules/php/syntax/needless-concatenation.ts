import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'needless-concatenation',
  description:
    'Reports a dot between two strings in the same kind of quotes, which could be one string. A PHP tag that is split on purpose is left alone.',
  language: 'php',
  options: {
    allowMultiline: option.boolean(true, 'Accepts strings that stand on different lines.'),
    asError: option.boolean(true, 'Without it, findings are never more than warnings.'),
  },
  example: { bad: "<?php\necho 'Order ' . 'sent';\n", good: "<?php\necho 'Order sent';\n" },
  phpcs: {
    'Generic.Strings.UnnecessaryStringConcat': {
      options: { allowMultiline: false },
      properties: { allowMultiline: 'allowMultiline', error: 'asError' },
    },
  },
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
            message: 'Write these two strings as one.',
            phpcs: 'Generic.Strings.UnnecessaryStringConcat.Found',
            advisory: !options.asError,
          });
        },
      },
    };
  },
});
