import { defineRule, isKind } from '../../../src/rule-api.js';

export default defineRule({
  name: 'chained-new',
  description: 'From PHP 8.4 on, leaves out the parentheses around a `new` whose member is used at once.',
  language: 'php',
  example: { bad: '<?php\n(new Clock())->tick();\n', good: '<?php\nnew Clock()->tick();\n' },
  create: ({ phpVersion, report }) => ({
    nodes: {
      new({ parent }) {
        if (phpVersion < 804 || parent!.kind !== 'parenthesized') return;
        const outer = parent!.parent;
        if (!isKind(outer, 'propertyFetch', 'staticFetch')) return;
        report({
          at: outer.first,
          message: 'Leave out the parentheses around `new`, unless the code has to run before PHP 8.4.',
        });
      },
    },
  }),
});
