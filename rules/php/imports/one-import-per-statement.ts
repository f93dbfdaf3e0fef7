import { defineRule, message, importsOf, option } from '../../../src/rule-api.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';
import { ungroup } from '../../../src/analysis/names/import-groups.js';

export default defineRule({
  name: 'one-import-per-statement',
  description:
    'Requires a `use` statement of its own for each import. Adding or removing an import then changes one line only.',
  language: 'php',
  options: { allowGroups: option.boolean(false, 'Allows a group in braces.') },
  messages: {
    severalImports: message<{ isGroup: boolean; hasCommaOnLine: boolean }>(
      'Give each import a `use` statement of its own.',
    ),
  },
  example: { bad: '<?php\nuse Shop\\Cart, Shop\\Till;\n', good: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n' },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      import(statement) {
        const { first, prefix, items } = statement;
        if (prefix ? options.allowGroups : items.length < 2) return;
        report({
          at: first,
          id: 'severalImports',
          facts: {
            isGroup: prefix !== null,
            hasCommaOnLine: items.length > 1 && tokens.line(tokens.next(items[0].last)) === tokens.line(first),
          },
          fix: () => (prefix ? ungroup(tokens, statement, importsOf(statement)) : splitList(tokens, statement, items)),
        });
      },
    },
  }),
});
