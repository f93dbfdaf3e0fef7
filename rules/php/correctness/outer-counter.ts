import { ancestor, defineRule, type NodeOf, quote, visit } from '../../../src/rule-api.js';

function steppedBy({ step }: NodeOf<'for'>): string[] {
  const names: string[] = [];
  for (const part of step) visit(part, (node) => void (node.kind === 'variable' && node.name && names.push(node.name)));
  return names;
}

export default defineRule({
  name: 'outer-counter',
  description:
    'Forbids an inner `for` loop that steps the counter of an outer one. This is usually a typo, and makes a loop skip items or never end.',
  language: 'php',
  messages: {
    sharedCounter: ({ name }: { name: string }) =>
      `An inner loop steps ${quote(`$${name}`)} too: give that loop a counter of its own.`,
  },
  example: {
    bad: '<?php\nfor ($i = 0; $i < 8; $i++) {\n    for ($j = 0; $j < 8; $i++) {\n        draw($i, $j);\n    }\n}\n',
    good: '<?php\nfor ($i = 0; $i < 8; $i++) {\n    for ($j = 0; $j < 8; $j++) {\n        draw($i, $j);\n    }\n}\n',
  },
  create: ({ report }) => ({
    nodes: {
      for(inner) {
        const names = steppedBy(inner);
        for (let outer = ancestor(inner, 'for'); outer; outer = ancestor(outer, 'for')) {
          const name = steppedBy(outer).find((each) => names.includes(each));
          if (name !== undefined) report({ at: outer.first, id: 'sharedCounter', facts: { name } });
        }
      },
    },
  }),
});
