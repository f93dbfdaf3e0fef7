import { defineRule, each, type Node, option, visit } from '../../../src/rule-api.js';

const SNIFF = 'Generic.Metrics.CyclomaticComplexity';
const BRANCHES: ReadonlySet<string> = new Set([
  'if',
  'case',
  'for',
  'foreach',
  'while',
  'do',
  'catch',
  'ternary',
  'matchArm',
]);
const BRANCHING_OPERATORS: ReadonlySet<string> = new Set(['??', '??=', '?->']);

const branches = (node: Node): boolean =>
  BRANCHES.has(node.kind) || ('operator' in node && BRANCHING_OPERATORS.has(node.operator));

export default defineRule({
  name: 'complexity',
  description:
    "Limits a function's cyclomatic complexity: one, plus one for each branch, loop, `catch`, `?`, `??` and `?->`, those of its closures included.",
  language: 'php',
  options: {
    warnAbove: option.integer(10, 'A more complex function gets a warning.'),
    max: option.integer(20, "A more complex function gets the rule's own severity."),
  },
  example: {
    options: { warnAbove: 2 },
    bad: '<?php\nfunction fee($size)\n{\n    return $size === 1 ? 4 : ($size === 2 ? 6 : 9);\n}\n',
    good: '<?php\nfunction fee($size)\n{\n    return FEES[$size] ?? 9;\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: ['TooHigh'], properties: { complexity: 'warnAbove', absoluteComplexity: 'max' } } },
  create: ({ options: { warnAbove, max }, report }) => ({
    nodes: each(['function', 'method'], ({ body, keyword }) => {
      let paths = 1;
      if (body) visit(body, (node) => void (branches(node) && paths++));
      if (paths <= Math.min(warnAbove, max)) return;
      report({
        at: keyword,
        message: `This function has a complexity of ${paths}, and the limit is ${paths > max ? max : warnAbove}: split it up.`,
        phpcs: `${SNIFF}.${paths > max ? 'MaxExceeded' : 'TooHigh'}`,
        advisory: paths <= max,
      });
    }),
  }),
});
