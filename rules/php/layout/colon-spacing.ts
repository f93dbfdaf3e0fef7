import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'colon-spacing',
  description:
    'Requires no space before the colon of a named argument or a backed enum, and one space after it. This tells it apart from the colon of a ternary.',
  language: 'php',
  messages: {
    beforeColon: gapMessage(),
    afterColon: gapMessage(),
  },
  example: { bad: '<?php\nround($price, precision :2);\n', good: '<?php\nround($price, precision: 2);\n' },
  create(context) {
    const { tokens } = context.document;
    const { before, after } = gapChecks(context);
    function checkAfter(name: TokenIndex): void {
      const colon = tokens.next(name);
      if (tokens.kind(colon) !== Token.Colon) return;
      before(colon, 0, { id: 'beforeColon' });
      after(colon, 1, { id: 'afterColon' });
    }
    return {
      nodes: {
        argument: ({ name }) => name && checkAfter(name.last),
        class: ({ name }) => name && checkAfter(name.last),
      },
    };
  },
});
