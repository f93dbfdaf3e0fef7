import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'for-as-while',
  description:
    'Requires `while` in place of a `for` loop that has only a condition. It says the same without the empty clauses.',
  language: 'php',
  messages: { onlyCondition: () => 'Write this loop with `while`.' },
  example: {
    bad: '<?php\nfor (; $jobs;) {\n    run(array_pop($jobs));\n}\n',
    good: '<?php\nwhile ($jobs) {\n    run(array_pop($jobs));\n}\n',
  },
  create: ({ report }) => ({
    nodes: {
      for({ first, init, test, step }) {
        if (init.length > 0 || step.length > 0 || test.length === 0) return;
        report({
          at: first,
          id: 'onlyCondition',
        });
      },
    },
  }),
});
