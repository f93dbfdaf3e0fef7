import { defineRule, insert, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'call-like-keywords',
  description: 'Writes `exit` and `die` with parentheses, like calls; from PHP 8.5 on, `clone` too.',
  language: 'php',
  example: { bad: '<?php\nexit;\n', good: '<?php\nexit();\n' },
  create: ({ document: { tokens }, phpVersion, report }) => ({
    nodes: {
      exit({ first, arguments: list }) {
        if (list) return;
        report({
          at: first,
          message: `Write ${quote(`${tokens.text(first)}()`)}, with parentheses.`,
          fix: () => insert(tokens.end(first), '()'),
        });
      },
      clone({ first, operand }) {
        if (phpVersion < 805 || tokens.text(operand.first) === '(') return;
        report({ at: first, message: 'Put parentheses around what is cloned, as in a call.' });
      },
    },
  }),
});
