import { defineRule, type Node, option, quote, stringValue, withoutParentheses } from '../../../src/rule-api.js';
import { isLooseEquality } from '../../../src/analysis/comparisons.js';

export default defineRule({
  name: 'strict-comparison',
  description:
    "Requires `===` and `!==` in place of `==` and `!=`. The loose operators convert types first, so that `'1e3' == '1000'` is true. There is no fix, since the result may change.",
  language: 'php',
  options: { against: option.choice(['anything', 'empty-string'], 'anything', 'Which comparisons must be strict.') },
  messages: {
    looseComparison: ({ operator }: { operator: string }) =>
      `Compare with \`${operator === '==' ? '===' : '!=='}\`: ${quote(operator)} converts between types first.`,
  },
  sameFaultAs: { looseComparison: ['falsy-result'] },
  example: { bad: "<?php\n$isOpen = $state == 'open';\n", good: "<?php\n$isOpen = $state === 'open';\n" },
  create({ document: { tokens }, options, report }) {
    const isEmptyString = (node: Node): boolean => stringValue(tokens, withoutParentheses(node)) === '';
    return {
      nodes: {
        binary(node) {
          if (!isLooseEquality(node)) return;
          if (options.against === 'empty-string' && !isEmptyString(node.left) && !isEmptyString(node.right)) return;
          report({ at: node.operatorToken, id: 'looseComparison', facts: { operator: node.operator } });
        },
      },
    };
  },
});
