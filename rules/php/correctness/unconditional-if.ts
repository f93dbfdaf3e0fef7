import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'unconditional-if',
  description: 'Reports an `if` or `elseif` whose condition is just `true` or `false`.',
  language: 'php',
  example: { bad: '<?php\nif (true) {\n    ship();\n}\n', good: '<?php\nship();\n' },
  phpcs: { 'Generic.CodeAnalysis.UnconditionalIfStatement': { warnings: true } },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      if({ first, test }) {
        if (test.kind !== 'literal' || test.value === 'null') return;
        report({
          at: first,
          message: `This condition is always ${test.value}: remove it, or put the real one back.`,
          phpcs:
            tokens.kind(test.first) === Token.Identifier
              ? 'Generic.CodeAnalysis.UnconditionalIfStatement.Found'
              : undefined,
        });
      },
    },
  }),
});
