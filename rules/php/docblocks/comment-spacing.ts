import { defineRule, insert, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'comment-spacing',
  description:
    'Requires a space between the text of a one-line comment and its delimiters. The text is then easier to read. Docblocks and empty comments are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    afterOpener: ({ opener }: { opener: string }) => `Put a space after \`${opener}\`.`,
    beforeCloser: () => 'Put one space before `*/`.',
  },
  example: { bad: '<?php\n//In grams.\n', good: '<?php\n// In grams.\n' },
  create({ document: { tokens }, source: { text }, report }) {
    function checkOpener(token: TokenIndex): void {
      const start = tokens.start(token);
      const end = start + (text[start] === '#' ? 1 : 2);
      if (end === tokens.end(token) || /\s/.test(text[end])) return;
      const facts = { opener: text.slice(start, end) };
      report({ at: { start, end }, id: 'afterOpener', facts, fix: () => insert(end, ' ') });
    }

    return {
      tokens: {
        [Token.LineComment]: checkOpener,
        [Token.BlockComment](token) {
          if (tokens.line(token) !== tokens.endLine(token) || /^\/\*(?:\*|\s*\*\/$)/.test(tokens.text(token))) return;
          checkOpener(token);
          const end = tokens.end(token) - '*/'.length;
          let start = end;
          while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
          if (text.slice(start, end) === ' ') return;
          report({ at: { start: end, end: end + 2 }, id: 'beforeCloser', fix: () => replace({ start, end }, ' ') });
        },
      },
    };
  },
});
