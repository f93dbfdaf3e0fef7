import { attachSemicolon } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, isComment, isOpener, message, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'semicolon-spacing',
  description:
    'Requires a semicolon to come right after the code that it ends. A detached semicolon is easy to overlook, or to take for an empty statement.',
  language: 'php',
  options: { mayBreak: option.boolean(false, 'Allows a semicolon to start a line, as after a chain of calls.') },
  messages: {
    spaceBefore: message<{ besideComment: boolean }>('Put the semicolon right after the code that it ends.'),
  },
  example: { bad: '<?php\nstart() ;\n', good: '<?php\nstart();\n' },
  create: ({ document: { tokens }, options, report }) => ({
    tokens: {
      [Token.Semicolon](semicolon) {
        if (tokens.kind(semicolon - 1) !== Token.Whitespace) return;
        const kind = tokens.kind(tokens.previous(semicolon));
        const endsNothing = kind === Token.Semicolon || kind === Token.OpenTag || isOpener(kind);
        if (endsNothing || (options.mayBreak && tokens.startsLine(semicolon))) return;
        report({
          at: semicolon,
          id: 'spaceBefore',
          facts: { besideComment: isComment(tokens.kind(semicolon - 2)) },
          fix: () => attachSemicolon(tokens, semicolon),
        });
      },
    },
  }),
});
