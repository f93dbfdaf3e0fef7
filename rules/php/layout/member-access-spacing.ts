import { defineRule, each, option } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'Squiz.WhiteSpace.ObjectOperatorSpacing';

export default defineRule({
  name: 'member-access-spacing',
  description: 'Allows no space around `->`, `?->` and `::`.',
  language: 'php',
  options: { mayBreak: option.boolean(true, 'A line break may stand beside them, as in a chain of calls.') },
  example: { bad: '<?php\n$cart -> clear();\n', good: '<?php\n$cart->clear();\n' },
  phpcs: { [SNIFF]: { options: { mayBreak: false }, properties: { ignoreNewlines: 'mayBreak' } } },
  create(context) {
    const { mayBreak } = context.options;
    const { before, after } = gapChecks(context);
    return {
      nodes: each(['propertyFetch', 'staticFetch'], ({ operatorToken }) => {
        before(operatorToken, 0, { mayBreak, phpcs: `${SNIFF}.Before` });
        after(operatorToken, 0, { mayBreak, phpcs: `${SNIFF}.After` });
      }),
    };
  },
});
