import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'return-type-spacing',
  description:
    'Requires no space before the colon of a return type, and one space after it. The return type is then in the same place in every signature.',
  language: 'php',
  options: { spacesBeforeColon: option.integer(0, 'The spaces before the colon.') },
  messages: {
    beforeColon: gapMessage(),
    afterColon: gapMessage<{ isNullable: boolean }>(),
  },
  example: { bad: '<?php\nfunction total() :int\n{\n}\n', good: '<?php\nfunction total(): int\n{\n}\n' },
  create(context) {
    const { tokens } = context.document;
    const { before, after } = gapChecks(context);
    return {
      nodes: each(['function', 'method', 'closure', 'arrowFunction'], ({ returnType }) => {
        if (!returnType) return;
        const colon = tokens.previous(returnType.first);
        before(colon, context.options.spacesBeforeColon, { id: 'beforeColon' });
        after(colon, 1, {
          at: returnType.first,
          id: 'afterColon',
          facts: { isNullable: returnType.kind === 'nullableType' },
        });
      }),
    };
  },
});
