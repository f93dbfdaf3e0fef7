import { ancestor, defineRule, type NodeOf, quote, visit } from '../../../src/rule-api.js';

function steppedBy({ step }: NodeOf<'for'>): string[] {
  const names: string[] = [];
  for (const part of step) visit(part, (node) => void (node.kind === 'variable' && node.name && names.push(node.name)));
  return names;
}

export default defineRule({
  name: 'outer-counter',
  description:
    'Reports a `for` loop whose counter is also stepped by a loop inside it, which is mostly a slip of the pen.',
  language: 'php',
  example: {
    bad: '<?php\nfor ($i = 0; $i < 8; $i++) {\n    for ($j = 0; $j < 8; $i++) {\n        draw($i, $j);\n    }\n}\n',
    good: '<?php\nfor ($i = 0; $i < 8; $i++) {\n    for ($j = 0; $j < 8; $j++) {\n        draw($i, $j);\n    }\n}\n',
  },
  phpcs: { 'Generic.CodeAnalysis.JumbledIncrementer': { warnings: true } },
  create: ({ report }) => ({
    nodes: {
      for(inner) {
        const names = steppedBy(inner);
        for (let outer = ancestor(inner, 'for'); outer; outer = ancestor(outer, 'for')) {
          const name = steppedBy(outer).find((each) => names.includes(each));
          if (name === undefined) continue;
          const message = `An inner loop steps ${quote(`$${name}`)} too: give that loop a counter of its own.`;
          report({ at: outer.first, message, phpcs: 'Generic.CodeAnalysis.JumbledIncrementer.Found' });
        }
      },
    },
  }),
});
