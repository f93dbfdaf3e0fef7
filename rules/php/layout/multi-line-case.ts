import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'multi-line-case',
  description:
    'Wraps the condition of a `case` that takes several lines in parentheses: `case (` on the first line, `):` alone on the last.',
  language: 'php',
  example: {
    bad: '<?php\nswitch (true) {\n    case $paid\n        && $packed:\n        break;\n}\n',
    good: '<?php\nswitch (true) {\n    case (\n        $paid\n        && $packed\n    ):\n        break;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      case({ first, test }) {
        if (!test || tokens.line(test.first) === tokens.line(test.last)) return;
        if (
          test.kind === 'parenthesized' &&
          tokens.line(test.expression.first) > tokens.line(test.first) &&
          tokens.startsLine(test.last)
        )
          return;
        report({ at: first, message: 'Put this condition on lines of its own, between `case (` and `):`.' });
      },
    },
  }),
});
