import { defineRule, each, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'string-line-breaks',
  description:
    'Requires one kind of line break inside strings and heredocs. Otherwise their value depends on the editor that saved them. There is no fix, since it changes that value.',
  language: 'php',
  options: { style: option.choice(['lf', 'crlf'], 'lf', 'The line break to use.') },
  messages: {
    otherLineBreak: ({ style }: { style: string }) => `End the lines of this string with ${style.toUpperCase()}.`,
  },
  example: { bad: "<?php\necho 'Dear Sir,\r\nthank you';\n", good: "<?php\necho 'Dear Sir,\nthank you';\n" },
  create({ document: { tokens }, source, options: { style }, report }) {
    const wrong = style === 'lf' ? /\r/ : /\r(?!\n)|(?<!\r)\n/;
    if (!wrong.test(source.text)) return {};
    return {
      inStrings: true,
      tokens: each([Token.String, Token.StringText], (token) => {
        const index = tokens.text(token).search(wrong);
        const start = tokens.start(token) + index;
        if (index >= 0) report({ at: { start, end: start }, id: 'otherLineBreak', facts: { style } });
      }),
    };
  },
});
