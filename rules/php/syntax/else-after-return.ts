import { defineRule, Token } from '../../../src/rule-api.js';
import { leaves, statementsOf } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'else-after-return',
  description:
    'Forbids `else` and `elseif` after a first branch that ends in `return`, `throw` or `exit`. The code does the same without them, with less nesting.',
  language: 'php',
  messages: {
    needlessElse: () => 'Drop this `else`: the branch before it never goes on.',
    needlessElseif: () => 'Make this `elseif` an `if` of its own: the branch before it never goes on.',
  },
  example: {
    bad: '<?php\nif ($paid) {\n    return 0;\n} else {\n    remind();\n}\n',
    good: '<?php\nif ($paid) {\n    return 0;\n}\nremind();\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      if(node) {
        if (tokens.kind(node.first) !== Token.If || node.parent!.kind === 'else') return;
        if (!node.alternate || !leaves(statementsOf(node.body).at(-1))) return;
        report({ at: node.alternate.first, id: node.alternate.kind === 'else' ? 'needlessElse' : 'needlessElseif' });
      },
    },
  }),
});
