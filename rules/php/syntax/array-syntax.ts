import { defineRule, option } from '../../../src/rule-api.js';
import { respell } from '../../../src/analysis/array-brackets.js';

export default defineRule({
  name: 'array-syntax',
  description: 'Writes array literals one way: `[]` or `array()`. The short form is not asked of PHP before 5.4.',
  language: 'php',
  options: { syntax: option.choice(['short', 'long'], 'short', 'The form to use.') },
  example: { bad: '<?php\n$sizes = array(36, 38);\n', good: '<?php\n$sizes = [36, 38];\n' },
  phpcs: {
    'Generic.Arrays.DisallowLongArraySyntax': { options: { syntax: 'short' } },
    'Generic.Arrays.DisallowShortArraySyntax': { options: { syntax: 'long' } },
  },
  create: ({ document: { tokens }, options, phpVersion, report }) => ({
    nodes: {
      array(node) {
        if (node.short === (options.syntax === 'short') || (!node.short && phpVersion < 504)) return;
        report({
          at: node.first,
          message: node.short ? 'Write `array()`, not `[]`.' : 'Write `[]`, not `array()`.',
          phpcs: `Generic.Arrays.Disallow${node.short ? 'Short' : 'Long'}ArraySyntax.Found`,
          fix: () => respell(tokens, node),
        });
      },
    },
  }),
});
