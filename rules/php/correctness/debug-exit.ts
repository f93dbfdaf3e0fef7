import { defineRule, each, isKind } from '../../../src/rule-api.js';
import { isExit, runAfter } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'debug-exit',
  description: 'Reports a `die` or `exit` that cuts off the statements after it, as one left from debugging does.',
  language: 'php',
  example: {
    bad: "<?php\npack($order);\ndie('packed');\nship($order);\n",
    good: '<?php\npack($order);\nship($order);\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: each(['program', 'namespace', 'block', 'case'], ({ statements }) => {
      const index = statements.findIndex(isExit);
      if (
        index < 0 ||
        runAfter(statements, index).every((next) => isKind(next, 'break') || (next.kind === 'return' && !next.value))
      )
        return;
      const { first } = statements[index];
      report({
        at: first,
        message: `Remove this \`${tokens.text(first).toLowerCase()}\`: the code after it never runs.`,
      });
    }),
  }),
});
