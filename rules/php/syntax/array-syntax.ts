import { defineRule, option } from '../../../src/rule-api.js';
import { respell } from '../../../src/analysis/array-brackets.js';

export default defineRule({
  name: 'array-syntax',
  description:
    'Requires one form for array literals: `[]` or `array()`. The two mean the same, and a mix makes nested arrays harder to read. The short form is not required before PHP 5.4.',
  language: 'php',
  options: { syntax: option.choice(['short', 'long'], 'short', 'The form to use.') },
  messages: {
    shortSyntax: () => 'Write `array()`, not `[]`.',
    longSyntax: () => 'Write `[]`, not `array()`.',
  },
  example: { bad: '<?php\n$sizes = array(36, 38);\n', good: '<?php\n$sizes = [36, 38];\n' },
  create: ({ document: { tokens }, options, phpVersion, report }) => ({
    nodes: {
      array(node) {
        if (node.short === (options.syntax === 'short') || (!node.short && phpVersion < 504)) return;
        report({
          at: node.first,
          id: node.short ? 'shortSyntax' : 'longSyntax',
          fix: () => respell(tokens, node),
        });
      },
    },
  }),
});
