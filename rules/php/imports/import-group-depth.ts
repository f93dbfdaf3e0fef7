import { defineRule, option, plural, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-group-depth',
  description:
    'Limits the depth of the names inside a group of imports. A deep name that is split across a group is hard to read and to search for.',
  language: 'php',
  options: { max: option.integer(2, 'The most segments that a name in a group may have.') },
  messages: {
    tooDeep: ({ name, max }: { name: string; max: number }) =>
      `Import ${quote(name)} on its own: a name in a group has at most ${plural(max, 'part')}.`,
  },
  example: {
    bad: '<?php\nuse Shop\\{Pay\\Card\\Visa, Cart};\n',
    good: '<?php\nuse Shop\\Pay\\Card\\Visa;\nuse Shop\\Cart;\n',
  },
  create: ({ options: { max }, report }) => ({
    nodes: {
      import({ prefix, items }) {
        if (!prefix) return;
        for (const { name } of items) {
          if (name.name.split('\\').length <= max) continue;
          report({
            at: name,
            id: 'tooDeep',
            facts: { name: name.name, max },
          });
        }
      },
    },
  }),
});
