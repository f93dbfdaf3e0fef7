import { islandsOf, isMostlyMarkup } from '../../../src/analysis/islands.js';
import { defineRule, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'single-line-islands',
  description:
    'Requires each PHP tag in a file that is mainly markup to close on the line where it opens. This keeps logic out of templates, and the markup easy to follow. A block of PHP at the top of the file may be longer.',
  language: 'php',
  messages: {
    multiLine: () => 'Close this PHP tag on the line that opens it.',
  },
  example: {
    bad: '<main class="page">\n<?php\nshow();\n?>\n</main>\n',
    good: '<main class="page">\n<?php show(); ?>\n</main>\n',
  },
  create: ({ document, report }) => ({
    file() {
      const { tokens } = document;
      for (const { open, close } of islandsOf(document).islands) {
        if (open === 0 || close < 0 || tokens.line(open) === tokens.line(close) || !isMostlyMarkup(document)) continue;
        const first = tokens.nextVisible(open);
        const holdsOneLine = first < close && tokens.line(first) === tokens.endLine(tokens.previousVisible(close));
        report({
          at: open,
          id: 'multiLine',
          fix: () =>
            holdsOneLine ? [replace(tokens.gapAfter(open), ' '), replace(tokens.gapBefore(close), ' ')] : undefined,
        });
      }
    },
  }),
});
