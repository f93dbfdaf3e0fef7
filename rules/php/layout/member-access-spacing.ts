import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'member-access-spacing',
  description:
    'Forbids spaces around `->`, `?->` and `::`. An object and its member then read as one value, and a text search finds every use.',
  language: 'php',
  options: {
    mayBreak: option.boolean(true, 'Allows a line break beside them, as in a chain of calls.'),
    classMayBreak: option.boolean(true, 'Under `mayBreak`, allows it in `Cart::class` too.'),
  },
  messages: {
    beforeOperator: gapMessage(),
    afterOperator: gapMessage(),
  },
  example: { bad: '<?php\n$cart -> clear();\n', good: '<?php\n$cart->clear();\n' },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { before, after } = gapChecks(context);
    return {
      nodes: each(['propertyFetch', 'staticFetch'], ({ kind, operatorToken, member }) => {
        if (tokens.kind(operatorToken - 1) !== Token.Whitespace && tokens.kind(operatorToken + 1) !== Token.Whitespace)
          return;
        const isClassName = kind === 'staticFetch' && tokens.text(member.first).toLowerCase() === 'class';
        const mayBreak = options.mayBreak && (options.classMayBreak || !isClassName);
        before(operatorToken, 0, { id: 'beforeOperator', mayBreak });
        after(operatorToken, 0, { id: 'afterOperator', mayBreak });
      }),
    };
  },
});
