import { defineRule, option, replace, Token, widthOf } from '../../../src/rule-api.js';

const USUAL_TAB_WIDTH = 4;

export default defineRule({
  name: 'inner-whitespace',
  description:
    'Forbids tabs between the tokens of a line, and can forbid aligning code with spaces. Code that is aligned with tabs looks right at only one tab width.',
  language: 'php',
  options: { single: option.boolean(false, 'Allows one space at most.') },
  messages: {
    notOneSpace: () => 'Put a single space here.',
    tab: () => 'Line code up with spaces, and keep tabs for the indent.',
  },
  example: { options: { single: true }, bad: '<?php\n$id    = 7;\n', good: '<?php\n$id = 7;\n' },
  create: ({ document: { tokens }, source, options: { single }, tabWidth, report }) => ({
    tokens: {
      [Token.Whitespace](gap) {
        const start = tokens.start(gap);
        const end = tokens.end(gap);
        const line = tokens.line(gap);
        if (end - start === 1 && source.text[start] === ' ') return;
        if (end >= source.lineEnd(line) || start === source.lineStart(line)) return;
        const hasTab = tokens.text(gap).includes('\t');
        if (!single && !hasTab) return;
        const columnAt = (offset: number): number =>
          widthOf(source.text.slice(source.lineStart(line), offset), tabWidth || USUAL_TAB_WIDTH);
        report({
          at: gap,
          id: single ? 'notOneSpace' : 'tab',
          fix: () => replace({ start, end }, ' '.repeat(single ? 1 : columnAt(end) - columnAt(start))),
        });
      },
    },
  }),
});
