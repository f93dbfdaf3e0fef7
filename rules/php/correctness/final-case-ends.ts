import { defineRule } from '../../../src/rule-api.js';
import { hasEnded, isStacked } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'final-case-ends',
  description:
    'Ends the last case of a `switch` with `break` or another jump too, so that a case added below it is safe.',
  language: 'php',
  example: {
    bad: '<?php\nswitch ($size) {\n    default:\n        weigh();\n}\n',
    good: '<?php\nswitch ($size) {\n    default:\n        weigh();\n        break;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      switch({ cases }) {
        const final = cases.at(-1);
        if (final && !hasEnded(final) && !isStacked(tokens, final))
          report({ at: final.first, message: 'End the last case with `break` too.' });
      },
    },
  }),
});
