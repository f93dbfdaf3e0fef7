import { defineRule, type Node, option, withoutParentheses } from '../../../src/rule-api.js';
import { isEquality, isFixedValue } from '../../../src/analysis/comparisons.js';

const ORDERING: ReadonlySet<string> = new Set(['<', '<=', '>', '>=', '<=>']);
const SLEVOMAT = 'SlevomatCodingStandard.ControlStructures';

function isConstant(expression: Node): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === 'constantFetch' || node.kind === 'magicConstant') return true;
  return (node.kind === 'staticFetch' && node.member.kind === 'identifier') || isFixedValue(node);
}

export default defineRule({
  name: 'yoda-conditions',
  description: 'Keeps the fixed value of a comparison on one side.',
  language: 'php',
  options: {
    fixedValue: option.choice(
      ['right', 'left'],
      'right',
      'Where it stands. `left` is asked only of tests for equality.',
    ),
  },
  example: { bad: '<?php\n$isNew = null === $id;\n', good: '<?php\n$isNew = $id === null;\n' },
  phpcs: {
    'Generic.ControlStructures.DisallowYodaConditions': { options: { fixedValue: 'right' } },
    [`${SLEVOMAT}.DisallowYodaComparison`]: { options: { fixedValue: 'right' } },
    [`${SLEVOMAT}.RequireYodaComparison`]: { options: { fixedValue: 'left' } },
  },
  create: ({ options, report }) => ({
    nodes: {
      binary(node) {
        const { left, right, operatorToken: at } = node;
        if (options.fixedValue === 'left') {
          if (!isEquality(node) || !isConstant(right) || isConstant(left)) return;
          const phpcs = `${SLEVOMAT}.RequireYodaComparison.RequiredYodaComparison`;
          return report({ at, message: 'Put the fixed value on the left of the comparison.', phpcs });
        }
        if (!(isEquality(node) || ORDERING.has(node.operator)) || !isFixedValue(left) || isFixedValue(right)) return;
        const phpcs = left.kind === 'unary' ? [] : ['Generic.ControlStructures.DisallowYodaConditions.Found'];
        if (isEquality(node)) phpcs.push(`${SLEVOMAT}.DisallowYodaComparison.DisallowedYodaComparison`);
        report({ at, message: 'Put the fixed value on the right of the comparison.', phpcs });
      },
    },
  }),
});
