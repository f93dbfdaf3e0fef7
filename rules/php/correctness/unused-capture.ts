import { defineRule, quote } from '../../../src/rule-api.js';
import { mentionsIn } from '../../../src/analysis/variables/closure-bodies.js';

export default defineRule({
  name: 'unused-capture',
  description:
    'Forbids a variable in the `use` of a closure that its body never mentions. It suggests a dependency that is not there. References are left alone, and there is no fix, since the closure also keeps the value alive.',
  language: 'php',
  messages: {
    unused: ({ name }: { name: string }) => `Remove ${quote(`$${name}`)} from \`use\`: the closure never mentions it.`,
  },
  example: {
    bad: '<?php\n$total = function () use ($net, $tax) {\n    return $net;\n};\n',
    good: '<?php\n$total = function () use ($net) {\n    return $net;\n};\n',
  },
  create: ({ document, report }) => ({
    nodes: {
      closure(node) {
        if (!node.uses) return;
        const { variables, isDynamic } = mentionsIn(document, node);
        if (isDynamic) return;
        for (const item of node.uses.items) {
          if (item.kind === 'variable' && !variables.has(item.name!))
            report({ at: item, id: 'unused', facts: { name: item.name! } });
        }
      },
    },
  }),
});
