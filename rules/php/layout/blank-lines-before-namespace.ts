import { blankLinesAfter, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, option, plural } from '../../../src/rule-api.js';

export default defineRule({
  name: 'blank-lines-before-namespace',
  description:
    'Requires a namespace declaration to start a line, below a set number of blank lines. Each file then opens the same way.',
  language: 'php',
  options: {
    min: option.integer(1, 'The fewest blank lines.'),
    max: option.integer(1, 'The most blank lines.'),
  },
  messages: {
    wrongGap: ({ wanted }: { wanted: number }) =>
      wanted === 0
        ? 'Put the namespace declaration on the next line, with no blank line above it.'
        : `Put ${plural(wanted, 'blank line')} above the namespace declaration.`,
  },
  example: { bad: '<?php\nnamespace Shop;\n', good: '<?php\n\nnamespace Shop;\n' },
  create: ({ document: { tokens }, source, options: { min, max }, report }) => ({
    nodes: {
      namespace({ first }) {
        const above = tokens.previousVisible(first);
        const found = blankLinesAfter(tokens, above);
        const wanted = Math.min(Math.max(found, min), max);
        if (found === wanted) return;
        const start = found > wanted ? source.lineStart(tokens.line(first) - found) : tokens.start(first);
        report({
          at: { start, end: tokens.end(first) },
          id: 'wrongGap',
          facts: { wanted },
          fix: () => setBlankLines(tokens, above, wanted),
        });
      },
    },
  }),
});
