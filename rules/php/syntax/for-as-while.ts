import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'for-as-while',
  description: 'Reports a `for` loop that has only a condition.',
  language: 'php',
  example: {
    bad: '<?php\nfor (; $jobs;) {\n    run(array_pop($jobs));\n}\n',
    good: '<?php\nwhile ($jobs) {\n    run(array_pop($jobs));\n}\n',
  },
  phpcs: { 'Generic.CodeAnalysis.ForLoopShouldBeWhileLoop': { warnings: true } },
  create: ({ report }) => ({
    nodes: {
      for({ first, init, test, step }) {
        if (init.length > 0 || step.length > 0 || test.length === 0) return;
        report({
          at: first,
          message: 'Write this loop with `while`.',
          phpcs: 'Generic.CodeAnalysis.ForLoopShouldBeWhileLoop.CanSimplify',
        });
      },
    },
  }),
});
