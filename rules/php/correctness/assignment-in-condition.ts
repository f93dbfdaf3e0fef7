import { defineRule, each, message, type Node, option, visit } from '../../../src/rule-api.js';

export default defineRule({
  name: 'assignment-in-condition',
  description: 'Forbids an assignment inside a condition. It looks like a comparison, and is often a typo for one.',
  language: 'php',
  options: { loops: option.boolean(true, 'Also reports `while ($row = fetch())`.') },
  messages: {
    assignment: message<{ inWhile: boolean }>('Assign before the condition, or did you mean to compare?'),
  },
  example: {
    bad: '<?php\nif ($order = find($id)) {\n    ship($order);\n}\n',
    good: '<?php\n$order = find($id);\nif ($order) {\n    ship($order);\n}\n',
  },
  create({ report, options }) {
    const check = (test: Node | null, inWhile: boolean): void => {
      if (!test || (inWhile && !options.loops)) return;
      visit(test, (node) => {
        if (node.kind === 'assign' && node.left.kind !== 'list') {
          report({ at: node.operatorToken, id: 'assignment', facts: { inWhile } });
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
