import { commentLines, isInHeaderPosition, summaryEnd } from '../../../src/analysis/comments/comment-lines.js';
import { defineRule, message, replace, Token } from '../../../src/rule-api.js';

// Other scripts have marks of their own, so any character beyond ASCII passes.
const IS_CLOSED = /[.:!?\x80-\uffff]$|\{@inheritdoc\}/i;

export default defineRule({
  name: 'summary-punctuation',
  description:
    'Requires the first paragraph of a docblock to end with a punctuation mark. Documentation tools take it for the end of the summary. Docblocks of one line, and summaries that open a list with a colon, are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: { unfinished: message<{ isHeader: boolean }>('End the summary with a full stop.') },
  example: { bad: '<?php\n/**\n * Reads the scale\n */\n', good: '<?php\n/**\n * Reads the scale.\n */\n' },
  create: ({ document, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        const lines = commentLines(document, token);
        const last = lines[summaryEnd(lines)];
        if (!last) return;
        const text = last.text.trimEnd();
        if (IS_CLOSED.test(text) || lines[1].text.trimEnd().endsWith(':')) return;
        const end = last.start + text.length;
        if (/[^ \t]/.test(last.text.slice(text.length))) return;
        report({
          at: { start: end - 1, end },
          id: 'unfinished',
          facts: { isHeader: isInHeaderPosition(document.tokens, token) },
          fix: () => replace({ start: end, end: last.end }, '.'),
        });
      },
    },
  }),
});
