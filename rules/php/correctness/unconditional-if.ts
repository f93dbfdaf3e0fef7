import { defineRule, Token } from '../../../src/rule-api.js';

interface ConstantCondition {
  readonly value: string;
  /** As in `\true`. */
  readonly hasBackslash: boolean;
}

export default defineRule({
  name: 'unconditional-if',
  description:
    'Forbids an `if` or `elseif` whose condition is just `true` or `false`. It decides nothing, and is usually left from debugging.',
  language: 'php',
  messages: {
    constantCondition: ({ value }: ConstantCondition) =>
      `This condition is always ${value}: remove it, or put the real one back.`,
  },
  example: { bad: '<?php\nif (true) {\n    ship();\n}\n', good: '<?php\nship();\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      if({ first, test }) {
        if (test.kind !== 'literal' || test.value === 'null') return;
        const hasBackslash = tokens.kind(test.first) !== Token.Identifier;
        report({ at: first, id: 'constantCondition', facts: { value: test.value, hasBackslash } });
      },
    },
  }),
});
