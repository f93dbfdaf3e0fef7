import { defineRule, quote, remove } from '../../../src/rule-api.js';
import { lastSegment } from '../../../src/analysis/names/imports.js';

export default defineRule({
  name: 'needless-alias',
  description: 'Forbids an alias that repeats the name of its import. It has no effect.',
  language: 'php',
  messages: { sameName: ({ name }: { name: string }) => `Remove ${quote(`as ${name}`)}: the import has that name.` },
  example: { bad: '<?php\nuse Shop\\Cart as Cart;\n', good: '<?php\nuse Shop\\Cart;\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      importItem({ name, alias }) {
        if (alias?.name !== lastSegment(name.name)) return;
        report({
          at: alias,
          id: 'sameName',
          facts: { name: alias.name },
          fix: () => remove(tokens.span(name.last + 1, alias.last)),
        });
      },
    },
  }),
});
