import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, insert, remove, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'namespace-indent',
  description:
    'Forbids an indent before `namespace`, and code that touches it. A namespace is the outermost level of a file.',
  language: 'php',
  messages: {
    indented: () => 'Remove the white space before `namespace`.',
    touchesCode: () => 'Start a new line before `namespace`.',
  },
  sameFaultAs: { indented: ['relative-indent'] },
  example: { bad: '<?php\n\n  namespace Shop;\n', good: '<?php\n\nnamespace Shop;\n' },
  create: ({ document: { tokens }, source, report }) => ({
    nodes: {
      namespace({ first }) {
        const start = tokens.start(first);
        if (followsLineBreak(tokens, first)) {
          const at = { start: source.lineStart(tokens.line(first)), end: start };
          if (at.start < at.end) report({ at, id: 'indented', fix: () => remove(at) });
        } else if (tokens.kind(first - 1) !== Token.Whitespace) {
          report({ at: first, id: 'touchesCode', fix: () => insert(start, source.eol) });
        } else if (tokens.kind(first - 2) === Token.OpenTag && tokens.spaceBefore(first).length > 1) {
          report({ at: first - 1, id: 'indented', fix: () => replace(tokens.gapBefore(first), ' ') });
        }
      },
    },
  }),
});
