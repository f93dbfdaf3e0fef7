import { defineRule, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'comment-delimiters',
  description:
    'Forbids further asterisks in the delimiters of a block comment. With them, a plain comment is easily taken for a docblock.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    longOpening: () => 'Open this comment with `/*`.',
    longClosing: () => 'Close this comment with `*/`.',
  },
  example: { bad: '<?php\n/*** Prices ***/\n', good: '<?php\n/* Prices */\n' },
  create({ document: { tokens }, source: { text }, report }) {
    function check(token: TokenIndex): void {
      const { start, end } = tokens.span(token);
      let [first, last] = [start + 2, end - 2];
      if (tokens.kind(token) === Token.BlockComment) while (first < last && text[first] === '*') first++;
      while (last > first && text[last - 1] === '*') last--;
      const [opening, closing] = [
        { start: start + 2, end: first },
        { start: last, end: end - 2 },
      ];
      if (first > opening.start) report({ at: opening, id: 'longOpening', fix: () => remove(opening) });
      if (last < closing.end) report({ at: closing, id: 'longClosing', fix: () => remove(closing) });
    }
    return { tokens: { [Token.BlockComment]: check, [Token.DocComment]: check } };
  },
});
