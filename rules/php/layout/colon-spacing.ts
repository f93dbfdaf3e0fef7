import { defineRule, Token, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

export default defineRule({
  name: 'colon-spacing',
  description: 'Puts no space before the colon of a named argument or of a backed enum, and one after it.',
  language: 'php',
  example: { bad: '<?php\nround($price, precision :2);\n', good: '<?php\nround($price, precision: 2);\n' },
  create(context) {
    const { tokens } = context.document;
    const { before, after } = gapChecks(context);
    function checkAfter(name: TokenIndex): void {
      const colon = tokens.next(name);
      if (tokens.kind(colon) !== Token.Colon) return;
      before(colon, 0);
      after(colon, 1);
    }
    return {
      nodes: {
        argument: ({ name }) => name && checkAfter(name.last),
        class: ({ name }) => name && checkAfter(name.last),
      },
    };
  },
});
