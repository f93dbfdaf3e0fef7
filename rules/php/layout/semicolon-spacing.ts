import { defineRule, insert, isComment, isOpener, message, option, remove, Token } from '../../../src/rule-api.js';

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
        const code = tokens.previous(semicolon);
        const kind = tokens.kind(code);
        const endsNothing = kind === Token.Semicolon || kind === Token.OpenTag || isOpener(kind);
        if (endsNothing || (options.mayBreak && tokens.startsLine(semicolon))) return;
        const gap = tokens.gapBefore(semicolon);
        report({
          at: semicolon,
          id: 'spaceBefore',
          facts: { besideComment: isComment(tokens.kind(semicolon - 2)) },
          fix: () =>
            tokens.hasCommentBetween(code, semicolon)
              ? [insert(tokens.end(code), ';'), remove({ start: gap.start, end: tokens.end(semicolon) })]
              : remove(gap),
        });
      },
    },
  }),
});
