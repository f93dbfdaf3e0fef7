import { defineRule, each, type Node, type NodeOf } from '../../../src/rule-api.js';
import { statementsOf } from '../../../src/analysis/control-flow.js';

const isLoneIf = (node: Node | undefined): node is NodeOf<'if'> => node?.kind === 'if' && !node.alternate;

export default defineRule({
  name: 'early-return',
  description:
    'Requires an early return in place of nested `if` statements without `else`, where only the final `return` follows. Guard clauses say the same with less nesting.',
  language: 'php',
  messages: { nestedCondition: () => 'Return early when this condition fails, in place of nesting the rest.' },
  example: {
    bad: '<?php\nfunction send($order)\n{\n    if ($order) {\n        if ($order->paid) {\n            ship($order);\n        }\n    }\n    return true;\n}\n',
    good: '<?php\nfunction send($order)\n{\n    if (!$order) {\n        return true;\n    }\n    if ($order->paid) {\n        ship($order);\n    }\n    return true;\n}\n',
  },
  create: ({ report }) => ({
    nodes: each(['function', 'method', 'closure'], ({ body }) => {
      if (body?.statements.at(-1)?.kind !== 'return') return;
      const outer = body.statements.at(-2);
      if (!isLoneIf(outer) || !isLoneIf(statementsOf(outer.body).at(-1))) return;
      report({ at: outer.first, id: 'nestedCondition' });
    }),
  }),
});
