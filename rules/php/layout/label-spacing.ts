import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'label-spacing',
  description:
    'Requires the colon of a `goto` label to come right after its name. A text search for the name and its colon then finds the label.',
  language: 'php',
  messages: { beforeColon: gapMessage() },
  example: { bad: '<?php\nretry :\nsend();\n', good: '<?php\nretry:\nsend();\n' },
  create(context) {
    const { after } = gapChecks(context);
    return { nodes: { label: ({ first }) => after(first, 0, { id: 'beforeColon', mayNotHoldComment: true }) } };
  },
});
