import { defineRule, message, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-backslash',
  description:
    'Forbids a backslash at the start of an import. Imports are always fully qualified, so it has no effect.',
  language: 'php',
  messages: {
    leadingBackslash: message<{ isFirstInList: boolean }>('Remove the backslash at the start of the import.'),
  },
  example: { bad: '<?php\nuse \\Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      import({ prefix, items }) {
        (prefix ? [prefix] : items.map(({ name }) => name)).forEach(({ name, first }, index) => {
          if (name[0] !== '\\') return;
          const at = { start: tokens.start(first), end: tokens.start(first) + 1 };
          report({
            at,
            id: 'leadingBackslash',
            facts: { isFirstInList: index === 0 },
            fix: () => remove(at),
          });
        });
      },
    },
  }),
});
