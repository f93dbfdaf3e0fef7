import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'unconditional-if',
  description:
    'Forbids an `if` or `elseif` whose condition is just `true` or `false`. It decides nothing, and is usually left from debugging.',
  language: 'php',
  messages: {
    constantCondition: ({ value }: { value: string }) =>
      `This condition is always ${value}: remove it, or put the real one back.`,
  },
  example: { bad: '<?php\nif (true) {\n    ship();\n}\n', good: '<?php\nship();\n' },
  create: ({ report }) => ({
    nodes: {
      if({ first, test }) {
        if (test.kind !== 'literal' || test.value === 'null') return;
        report({ at: first, id: 'constantCondition', facts: { value: test.value } });
      },
    },
  }),
});
