import { defineRule, each, quoteWhole, symbolKind } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-required',
  description:
    'Imports each class of another namespace in place of spelling its full name in the code. Global classes need no import.',
  language: 'php',
  example: { bad: '<?php\nnew \\Shop\\Cart();\n', good: '<?php\nuse Shop\\Cart;\n\nnew Cart();\n' },
  create: ({ report }) => ({
    nodes: each(['name', 'namedType'], (node) => {
      if (node.name[0] !== '\\' || node.name.lastIndexOf('\\') === 0 || symbolKind(node) !== 'class') return;
      report({
        at: node,
        message: `Import ${quoteWhole(node.name.slice(1))} with \`use\`, and write its short name here.`,
      });
    }),
  }),
});
