import { defineRule, remove } from '../../src/rule-api.js';

export default defineRule({
  name: 'byte-order-mark',
  description: 'Allows no byte order mark, which PHP would print before anything else.',
  language: 'text',
  example: { bad: '\uFEFF<?php\nstart();\n', good: '<?php\nstart();\n' },
  phpcs: { 'Generic.Files.ByteOrderMark': {} },
  licences: ['file-edges'],
  create: ({ source, report }) => ({
    file() {
      if (source.bomLength === 0) return;
      const at = { start: 0, end: source.bomLength };
      report({
        at,
        message: 'Save the file without a byte order mark.',
        phpcs: 'Generic.Files.ByteOrderMark.Found',
        fix: () => remove(at),
      });
    },
  }),
});
