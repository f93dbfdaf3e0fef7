import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'member-access-spacing',
  description:
    'Forbids spaces around `->`, `?->` and `::`. An object and its member then read as one value, and a text search finds every use.',
  language: 'php',
  options: { mayBreak: option.boolean(true, 'Allows a line break beside them, as in a chain of calls.') },
  messages: {
    beforeOperator: gapMessage(),
    afterOperator: gapMessage(),
  },
  example: { bad: '<?php\n$cart -> clear();\n', good: '<?php\n$cart->clear();\n' },
  create(context) {
    const { mayBreak } = context.options;
    const { before, after } = gapChecks(context);
    return {
      nodes: each(['propertyFetch', 'staticFetch'], ({ operatorToken }) => {
        before(operatorToken, 0, { id: 'beforeOperator', mayBreak });
        after(operatorToken, 0, { id: 'afterOperator', mayBreak });
      }),
    };
  },
});
