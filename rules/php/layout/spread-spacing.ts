import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'spread-spacing',
  description:
    'Sets the space after the `...` that unpacks a value or marks a variadic parameter. With none, the dots read as a part of the value. `f(...)` is left alone.',
  language: 'php',
  options: {
    spaces: option.spaces(0, 'The number of spaces after `...`.'),
    mayBreak: option.boolean(false, 'Allows a line break after `...`.'),
  },
  messages: { afterSpread: gapMessage() },
  sameFaultAs: { afterSpread: ['unary-spacing'] },
  example: { bad: '<?php\nship(... $parcels);\n', good: '<?php\nship(...$parcels);\n' },
  create(context) {
    const { tokens } = context.document;
    const { spaces, mayBreak } = context.options;
    const { after } = gapChecks(context);
    return {
      tokens: {
        [Token.Ellipsis](dots) {
          if (tokens.kind(tokens.next(dots)) !== Token.CloseParen)
            after(dots, spaces, { id: 'afterSpread', mayBreak, mayNotHoldComment: true });
        },
      },
    };
  },
});
