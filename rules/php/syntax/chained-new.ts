import { defineRule, isKind, message } from '../../../src/rule-api.js';

export default defineRule({
  name: 'chained-new',
  description:
    'Forbids parentheses around a `new` whose member is used at once, from PHP 8.4 on. PHP no longer needs them, and the chain is easier to read without.',
  language: 'php',
  messages: {
    needlessParentheses: message<{ isComplete: boolean }>(
      'Leave out the parentheses around `new`, unless the code has to run before PHP 8.4.',
    ),
  },
  example: { bad: '<?php\n(new Clock())->tick();\n', good: '<?php\nnew Clock()->tick();\n' },
  create: ({ phpVersion, report }) => ({
    nodes: {
      new({ parent, class: created, arguments: list }) {
        if (phpVersion < 804 || parent!.kind !== 'parenthesized') return;
        const outer = parent!.parent;
        if (!isKind(outer, 'propertyFetch', 'staticFetch')) return;
        report({
          at: outer.first,
          id: 'needlessParentheses',
          // Without its own parentheses, a named class needs them added.
          facts: { isComplete: list !== null || created.kind === 'class' },
        });
      },
    },
  }),
});
