import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'multi-line-case',
  description:
    'Requires a multi-line condition of a `case` to be in parentheses, with `case (` on the first line and `):` alone on the last. This shows where the condition ends and the statements start.',
  language: 'php',
  messages: {
    notWrapped: () => 'Put this condition on lines of its own, between `case (` and `):`.',
  },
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
        report({ at: first, id: 'notWrapped' });
      },
    },
  }),
});
