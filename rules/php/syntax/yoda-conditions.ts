import { defineRule, message, type Node, option, withoutParentheses } from '../../../src/rule-api.js';
import { isEquality, isFixedValue } from '../../../src/analysis/comparisons.js';

const ORDERING: ReadonlySet<string> = new Set(['<', '<=', '>', '>=', '<=>']);

function isConstant(expression: Node): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === 'constantFetch' || node.kind === 'magicConstant') return true;
  return (node.kind === 'staticFetch' && node.member.kind === 'identifier') || isFixedValue(node);
}

const withoutCast = (node: Node): Node => (node.kind === 'cast' ? node.operand : node);

export default defineRule({
  name: 'yoda-conditions',
  description:
    'Requires the fixed value of a comparison to be on one side. On the right it reads like a sentence, and on the left a mistyped `=` becomes a syntax error.',
  language: 'php',
  options: {
    fixedValue: option.choice(
      ['right', 'left'],
      'right',
      'The side for the fixed value. `left` applies only to tests for equality.',
    ),
  },
  messages: {
    valueOnRight: () => 'Put the fixed value on the left of the comparison.',
    valueOnLeft: message<{ isEquality: boolean; hasSign: boolean }>(
      'Put the fixed value on the right of the comparison.',
    ),
  },
  example: { bad: '<?php\n$isNew = null === $id;\n', good: '<?php\n$isNew = $id === null;\n' },
  create: ({ options, report }) => ({
    nodes: {
      binary(node) {
        const { left, right, operatorToken: at } = node;
        if (options.fixedValue === 'left') {
          if (!isEquality(node) || !isConstant(right) || isConstant(left)) return;
          return report({ at, id: 'valueOnRight' });
        }
        if (!(isEquality(node) || ORDERING.has(node.operator))) return;
        if (!isFixedValue(withoutCast(left)) || isFixedValue(withoutCast(right))) return;
        report({ at, id: 'valueOnLeft', facts: { isEquality: isEquality(node), hasSign: left.kind === 'unary' } });
      },
    },
  }),
});
