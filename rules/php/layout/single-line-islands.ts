import { defineRule, replace } from '../../../src/rule-api.js';
import { islandsOf, isTemplate } from '../../../src/analysis/islands.js';

export default defineRule({
  name: 'single-line-islands',
  description:
    'In a file that is mainly markup, opens and closes each stretch of PHP on one line. A block of PHP at the top of the file may be longer.',
  language: 'php',
  example: {
    bad: '<main class="page">\n<?php\nshow();\n?>\n</main>\n',
    good: '<main class="page">\n<?php show(); ?>\n</main>\n',
  },
  create: ({ document, report }) => ({
    file() {
      const { tokens } = document;
      for (const { open, close } of islandsOf(document).islands) {
        if (open === 0 || close < 0 || tokens.line(open) === tokens.line(close) || !isTemplate(document)) continue;
        const first = tokens.nextVisible(open);
        const holdsOneLine = first < close && tokens.line(first) === tokens.endLine(tokens.previousVisible(close));
        report({
          at: open,
          message: 'Close this PHP tag on the line that opens it.',
          fix: () =>
            holdsOneLine ? [replace(tokens.gapAfter(open), ' '), replace(tokens.gapBefore(close), ' ')] : undefined,
        });
      }
    },
  }),
});
