import { defineRule } from '../../../src/rule-api.js';
import { hasEnded, isStacked } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'final-case-ends',
  description:
    'Requires the last case of a `switch` to end with `break` or another jump. Otherwise it falls into any case that is later added below it.',
  language: 'php',
  messages: {
    notEnded: () => 'End the last case with `break` too.',
  },
  example: {
    bad: '<?php\nswitch ($size) {\n    default:\n        weigh();\n}\n',
    good: '<?php\nswitch ($size) {\n    default:\n        weigh();\n        break;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      switch({ cases }) {
        const final = cases.at(-1);
        if (final && !hasEnded(final) && !isStacked(tokens, final)) report({ at: final.first, id: 'notEnded' });
      },
    },
  }),
});
