import { defineRule, Token } from '../../../src/rule-api.js';
import { leaves, statementsOf } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'else-after-return',
  description: 'Reports an `else` or `elseif` after a first branch that ends in `return`, `throw` or `exit`.',
  language: 'php',
  example: {
    bad: '<?php\nif ($paid) {\n    return 0;\n} else {\n    remind();\n}\n',
    good: '<?php\nif ($paid) {\n    return 0;\n}\nremind();\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      if(node) {
        if (tokens.kind(node.first) !== Token.If || node.parent!.kind === 'else') return;
        if (!node.alternate || !leaves(statementsOf(node.body).at(-1))) return;
        const advice = node.alternate.kind === 'else' ? 'Drop this `else`' : 'Make this `elseif` an `if` of its own';
        report({ at: node.alternate.first, message: `${advice}: the branch before it never goes on.` });
      },
    },
  }),
});
