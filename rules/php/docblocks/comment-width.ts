import { defineRule, each, option, widthOf } from '../../../src/rule-api.js';
import { COMMENT_KINDS, isDirective } from '../../../src/analysis/comments/comment-text.js';

const NOT_PROSE = /^[/*#\s]*@|:\/\/|[;{}][ \t]*$/;
const FEWEST_WORDS = 8;

export default defineRule({
  name: 'comment-width',
  description:
    'Limits the width of the text in comments. Short lines of text are easier to read. The width counts from where the comment starts on its line, and lines with a web address, a tag or code are allowed.',
  language: 'php',
  options: { max: option.lineLength(100, 'The most columns.') },
  messages: {
    tooWide: ({ width, max }: { width: number; max: number }) =>
      `Wrap the comment: it is ${width} columns wide, and the limit is ${max}.`,
  },
  example: {
    options: { max: 40 },
    bad: '<?php\n// The carrier rounds each weight up to a full kilogram.\n',
    good: '<?php\n// The carrier rounds each weight up\n// to a full kilogram.\n',
  },
  create: ({ document: { tokens }, source, options: { max }, tabWidth, report }) => ({
    tokens: each(COMMENT_KINDS, (token) => {
      if (tokens.end(token) - tokens.start(token) <= max) return;
      for (let line = tokens.line(token); line <= tokens.endLine(token); line++) {
        const start = Math.max(source.indentEnd(line), tokens.start(token));
        const end = Math.min(source.lineEnd(line), tokens.end(token));
        if (end - start <= max) continue;
        const text = source.text.slice(start, end).trimEnd();
        const width = widthOf(text, tabWidth);
        if (width <= max || NOT_PROSE.test(text) || isDirective(text)) continue;
        if (text.split(/(?<=\p{L}) (?=\p{L})/u).length < FEWEST_WORDS) continue;
        report({
          at: { start, end },
          id: 'tooWide',
          facts: { width, max },
        });
      }
    }),
  }),
});
