import { defineRule, each, quoteWhole, symbolKind } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-required',
  description:
    'Requires an import for each class of another namespace, in place of its full name in the code. Lines stay short, and the imports list what the file depends on. Global classes need no import.',
  language: 'php',
  messages: {
    fullName: ({ name }: { name: string }) => `Import ${quoteWhole(name)} with \`use\`, and write its short name here.`,
  },
  example: { bad: '<?php\nnew \\Shop\\Cart();\n', good: '<?php\nuse Shop\\Cart;\n\nnew Cart();\n' },
  create: ({ report }) => ({
    nodes: each(['name', 'namedType'], (node) => {
      if (node.name[0] !== '\\' || node.name.lastIndexOf('\\') === 0 || symbolKind(node) !== 'class') return;
      report({
        at: node,
        id: 'fullName',
        facts: { name: node.name.slice(1) },
      });
    }),
  }),
});
