import { defineRule, option, quote } from '../../../src/rule-api.js';
import { mentionsIn } from '../../../src/analysis/variables/closure-bodies.js';

export default defineRule({
  name: 'unused-capture',
  description:
    'Forbids a variable in the `use` of a closure that its body never mentions. It suggests a dependency that is not there. There is no fix, since the closure also keeps the value alive.',
  language: 'php',
  options: { references: option.boolean(false, 'Also reports a variable that is taken by reference.') },
  messages: {
    unused: ({ name }: { name: string }) => `Remove ${quote(`$${name}`)} from \`use\`: the closure never mentions it.`,
  },
  example: {
    bad: '<?php\n$total = function () use ($net, $tax) {\n    return $net;\n};\n',
    good: '<?php\n$total = function () use ($net) {\n    return $net;\n};\n',
  },
  create: ({ document, options, report }) => ({
    nodes: {
      closure(node) {
        if (!node.uses) return;
        const { variables, isDynamic } = mentionsIn(document, node);
        if (isDynamic) return;
        for (const item of node.uses.items) {
          const variable = item.kind === 'reference' && options.references ? item.operand : item;
          if (variable.kind === 'variable' && !variables.has(variable.name!))
            report({ at: item, id: 'unused', facts: { name: variable.name! } });
        }
      },
    },
  }),
});
