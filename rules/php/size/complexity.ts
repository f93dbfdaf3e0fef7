import { defineRule, each, type Node, option, visit } from '../../../src/rule-api.js';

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

interface TooComplex {
  readonly complexity: number;
  readonly allowed: number;
  readonly limit: 'warnAbove' | 'max';
}

export default defineRule({
  name: 'complexity',
  description:
    'Limits the cyclomatic complexity of a function. Each path through a function is one more to understand and to test. The count is one, plus one for each branch, loop, `catch`, `?`, `??` and `?->`, including those in its closures.',
  language: 'php',
  options: {
    warnAbove: option.integer(10, 'A more complex function gets a warning.'),
    max: option.integer(20, "A more complex function gets the rule's own severity."),
  },
  messages: {
    tooComplex: ({ complexity, allowed }: TooComplex) =>
      `This function has a complexity of ${complexity}, and the limit is ${allowed}: split it up.`,
  },
  example: {
    options: { warnAbove: 2 },
    bad: '<?php\nfunction fee($size)\n{\n    return $size === 1 ? 4 : ($size === 2 ? 6 : 9);\n}\n',
    good: '<?php\nfunction fee($size)\n{\n    return FEES[$size] ?? 9;\n}\n',
  },
  create: ({ options: { warnAbove, max }, report }) => ({
    nodes: each(['function', 'method'], ({ body, keyword }) => {
      let paths = 1;
      if (body) visit(body, (node) => void (branches(node) && paths++));
      if (paths <= Math.min(warnAbove, max)) return;
      report({
        at: keyword,
        id: 'tooComplex',
        facts: { complexity: paths, allowed: paths > max ? max : warnAbove, limit: paths > max ? 'max' : 'warnAbove' },
        advisory: paths <= max,
      });
    }),
  }),
});
