import { ancestor, defineRule, type Node, type NodeOf } from '../../../src/rule-api.js';

export default defineRule({
  name: 'explicit-null-return',
  description:
    'Requires `return null;` in place of `return;` in a function that returns a value elsewhere. It shows that `null` is meant, and that the value was not forgotten.',
  language: 'php',
  messages: { bareReturn: () => 'Write `return null;`: this function returns a value elsewhere.' },
  example: {
    bad: '<?php\nfunction first($rows)\n{\n    if (!$rows) {\n        return;\n    }\n    return $rows[0];\n}\n',
    good: '<?php\nfunction first($rows)\n{\n    if (!$rows) {\n        return null;\n    }\n    return $rows[0];\n}\n',
  },
  create({ report }) {
    const bare: NodeOf<'return'>[] = [];
    const giveValue = new Set<Node | undefined>();
    const functionOf = (node: Node): Node | undefined => ancestor(node, 'function', 'method', 'closure', 'hook');
    return {
      nodes: { return: (node) => void (node.value ? giveValue.add(functionOf(node)) : bare.push(node)) },
      file() {
        giveValue.delete(undefined);
        for (const node of bare.filter((each) => giveValue.has(functionOf(each)))) {
          report({ at: node.first, id: 'bareReturn' });
        }
      },
    };
  },
});
