import { commentLines, isInHeaderPosition, summaryEnd } from '../../../src/analysis/comments/comment-lines.js';
import { isDirective } from '../../../src/analysis/comments/comment-text.js';
import { defineRule, message, replace, Token } from '../../../src/rule-api.js';

// Other scripts have marks of their own, so any character beyond ASCII passes.
const IS_CLOSED = /[.:!?\x80-\uffff]$|\{@inheritdoc\}/i;
/** A period would become part of an address, or of a field that a program reads, such as a plugin's `Version: 1.2`. */
const ENDS_IN_ADDRESS = /:\/\/\S*$/;
const FIELD = /^[ \t/*]*[A-Z][\w ]{0,30}:\s/;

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
        const isHeader = isInHeaderPosition(document.tokens, token);
        const isData = isDirective(text) || ENDS_IN_ADDRESS.test(text) || (isHeader && FIELD.test(text));
        report({
          at: { start: end - 1, end },
          id: 'unfinished',
          facts: { isHeader },
          fix: () => (isData ? undefined : replace({ start: end, end: last.end }, '.')),
        });
      },
    },
  }),
});
