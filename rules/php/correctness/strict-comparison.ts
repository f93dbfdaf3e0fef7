import { defineRule, type Node, option, quote, stringValue, withoutParentheses } from '../../../src/rule-api.js';
import { isLooseEquality } from '../../../src/analysis/comparisons.js';

const SNIFF = 'SlevomatCodingStandard.Operators.DisallowEqualOperators';

export default defineRule({
  name: 'strict-comparison',
  description: 'Asks for `===` and `!==` in place of `==` and `!=`. There is no fix, since the result may differ.',
  language: 'php',
  options: { against: option.choice(['anything', 'empty-string'], 'anything', 'Which comparisons must be strict.') },
  example: { bad: "<?php\n$isOpen = $state == 'open';\n", good: "<?php\n$isOpen = $state === 'open';\n" },
  phpcs: { [SNIFF]: { options: { against: 'anything' } } },
  create({ document: { tokens }, options, report }) {
    const isEmptyString = (node: Node): boolean => stringValue(tokens, withoutParentheses(node)) === '';
    return {
      nodes: {
        binary(node) {
          if (!isLooseEquality(node)) return;
          if (options.against === 'empty-string' && !isEmptyString(node.left) && !isEmptyString(node.right)) return;
          const isEqual = node.operator === '==';
          report({
            at: node.operatorToken,
            message: `Compare with \`${isEqual ? '===' : '!=='}\`: ${quote(node.operator)} converts between types first.`,
            phpcs: `${SNIFF}.Disallowed${isEqual ? '' : 'Not'}EqualOperator`,
          });
        },
      },
    };
  },
});
