import { defineRule, remove } from '../../src/rule-api.js';

export default defineRule({
  name: 'byte-order-mark',
  description:
    'Forbids a byte order mark at the start of a file. PHP prints it before anything else, which can break headers and sessions.',
  language: 'text',
  messages: { hasMark: () => 'Save the file without a byte order mark.' },
  example: { bad: '\uFEFF<?php\nstart();\n', good: '<?php\nstart();\n' },
  fixMayChange: ['file-edges'],
  create: ({ source, report }) => ({
    file() {
      if (source.bomLength === 0) return;
      const at = { start: 0, end: source.bomLength };
      report({
        at,
        id: 'hasMark',
        fix: () => remove(at),
      });
    },
  }),
});
