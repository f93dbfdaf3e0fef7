import { defineRule, each, type Node, option, visit } from '../../../src/rule-api.js';

const SNIFF = 'Generic.CodeAnalysis.AssignmentInCondition';

export default defineRule({
  name: 'assignment-in-condition',
  description: 'Reports an assignment inside a condition, where it is easily taken for a comparison.',
  language: 'php',
  options: { loops: option.boolean(true, 'Also reports `while ($row = fetch())`.') },
  example: {
    bad: '<?php\nif ($order = find($id)) {\n    ship($order);\n}\n',
    good: '<?php\n$order = find($id);\nif ($order) {\n    ship($order);\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: true } },
  create({ report, options }) {
    const check = (test: Node | null, isLoop: boolean): void => {
      if (!test || (isLoop && !options.loops)) return;
      visit(test, (node) => {
        if (node.kind === 'assign' && node.left.kind !== 'list') {
          const phpcs = `${SNIFF}.${isLoop ? 'FoundInWhileCondition' : 'Found'}`;
          report({
            at: node.operatorToken,
            message: 'Assign before the condition, or did you mean to compare?',
            phpcs,
          });
        }
        return node.kind !== 'closure' && node.kind !== 'class' && node.kind !== 'match';
      });
    };
    return {
      nodes: {
        ...each(['if', 'switch', 'case', 'match'], ({ test }) => check(test, false)),
        ...each(['while', 'do'], ({ test }) => check(test, true)),
        for: ({ test }) => test.forEach((part) => check(part, false)),
      },
    };
  },
});
