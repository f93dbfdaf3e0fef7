import { defineRule, insert, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'call-like-keywords',
  description:
    'Requires parentheses after `exit` and `die`, and from PHP 8.5 on after `clone`. Newer versions of PHP treat them as functions, so they should look like calls.',
  language: 'php',
  messages: {
    bareExit: ({ keyword }: { keyword: string }) => `Write ${quote(`${keyword}()`)}, with parentheses.`,
    bareClone: () => 'Put parentheses around what is cloned, as in a call.',
  },
  example: { bad: '<?php\nexit;\n', good: '<?php\nexit();\n' },
  create: ({ document: { tokens }, phpVersion, report }) => ({
    nodes: {
      exit({ first, arguments: list }) {
        if (list) return;
        report({
          at: first,
          id: 'bareExit',
          facts: { keyword: tokens.text(first) },
          fix: () => insert(tokens.end(first), '()'),
        });
      },
      clone({ first, operand }) {
        if (phpVersion < 805 || tokens.text(operand.first) === '(') return;
        report({ at: first, id: 'bareClone' });
      },
    },
  }),
});
