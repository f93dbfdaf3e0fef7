import { defineRule, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'import-backslash',
  description: 'Starts no import with a backslash, since imports are always fully qualified.',
  language: 'php',
  example: { bad: '<?php\nuse \\Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\n' },
  phpcs: { 'PSR12.Files.ImportStatement': {}, 'SlevomatCodingStandard.Namespaces.UseDoesNotStartWithBackslash': {} },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      import({ prefix, items }) {
        (prefix ? [prefix] : items.map(({ name }) => name)).forEach(({ name, first }, index) => {
          if (name[0] !== '\\') return;
          const at = { start: tokens.start(first), end: tokens.start(first) + 1 };
          const codes = [
            'PSR12.Files.ImportStatement.LeadingSlash',
            'SlevomatCodingStandard.Namespaces.UseDoesNotStartWithBackslash.UseStartsWithBackslash',
          ];
          report({
            at,
            message: 'Remove the backslash at the start of the import.',
            phpcs: index === 0 ? codes : [],
            fix: () => remove(at),
          });
        });
      },
    },
  }),
});
