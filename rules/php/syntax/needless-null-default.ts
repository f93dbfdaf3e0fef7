import { defineRule, type NodeOf, quote, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'needless-null-default',
  description: 'Forbids `= null` on a property without a type. Such a property starts as `null` anyway.',
  language: 'php',
  messages: {
    nullDefault: ({ name }: { name: string }) => `Remove \`= null\`: ${quote(name)} starts as \`null\` anyway.`,
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    public $owner = null;\n}\n',
    good: '<?php\nclass Cart\n{\n    public $owner;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      property({ first, name, value, hooks, parent }) {
        if (value?.kind !== 'literal' || value.value !== 'null' || hooks || (parent as NodeOf<'properties'>).type)
          return;
        report({
          at: value,
          id: 'nullDefault',
          facts: { name: `$${name}` },
          fix: () => remove(tokens.span(first + 1, value.last)),
        });
      },
    },
  }),
});
