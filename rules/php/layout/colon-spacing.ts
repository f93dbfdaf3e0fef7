import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'colon-spacing',
  description:
    'Requires no space before the colon of a named argument or a backed enum, and one space after it. This tells it apart from the colon of a ternary.',
  language: 'php',
  options: { cases: option.boolean(false, 'Also forbids a space before the colon of a `case` or `default`.') },
  messages: {
    /** `hasTightDefault`: the same `switch` has a `default` with no space after it. */
    beforeCaseColon: gapMessage<{ hasTightDefault: boolean }>(),
    beforeColon: gapMessage<{ isEnum: boolean }>(),
    afterColon: gapMessage<{ isEnum: boolean }>(),
  },
  example: { bad: '<?php\nround($price, precision :2);\n', good: '<?php\nround($price, precision: 2);\n' },
  create(context) {
    const { tokens } = context.document;
    const { before, after } = gapChecks(context);
    function checkAfter(name: TokenIndex, isEnum: boolean): void {
      const colon = tokens.next(name);
      if (tokens.kind(colon) !== Token.Colon) return;
      before(colon, 0, { id: 'beforeColon', facts: { isEnum } });
      after(colon, 1, { id: 'afterColon', facts: { isEnum } });
    }
    return {
      nodes: {
        argument: ({ name }) => name && checkAfter(name.last, false),
        switch({ cases }) {
          if (!context.options.cases) return;
          const hasTightDefault = cases.some(
            ({ test, first, separator }) =>
              !test && (separator !== first + 2 || tokens.kind(first + 1) !== Token.Whitespace),
          );
          for (const { separator } of cases) {
            if (tokens.kind(separator) === Token.Colon)
              before(separator, 0, { id: 'beforeCaseColon', facts: { hasTightDefault } });
          }
        },
        class: ({ name }) => name && checkAfter(name.last, true),
      },
    };
  },
});
