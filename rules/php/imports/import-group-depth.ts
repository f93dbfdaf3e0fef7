import { defineRule, option, plural, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-group-depth',
  description: 'Limits how deep the names inside a group of imports go.',
  language: 'php',
  options: { max: option.integer(2, 'The most parts of a name in a group.') },
  example: {
    bad: '<?php\nuse Shop\\{Pay\\Card\\Visa, Cart};\n',
    good: '<?php\nuse Shop\\Pay\\Card\\Visa;\nuse Shop\\Cart;\n',
  },
  phpcs: { 'PSR12.Namespaces.CompoundNamespaceDepth': { properties: { maxDepth: 'max' } } },
  create: ({ options: { max }, report }) => ({
    nodes: {
      import({ prefix, items }) {
        if (!prefix) return;
        for (const { name } of items) {
          if (name.name.split('\\').length <= max) continue;
          report({
            at: name,
            message: `Import ${quote(name.name)} on its own: a name in a group has at most ${plural(max, 'part')}.`,
            phpcs: 'PSR12.Namespaces.CompoundNamespaceDepth.TooDeep',
          });
        }
      },
    },
  }),
});
