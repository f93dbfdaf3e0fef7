import { defineRule, type Node, option } from '../../../src/rule-api.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';

type Member = 'property' | 'constant';

export default defineRule({
  name: 'one-declaration-per-statement',
  description:
    'Requires a statement of its own for each property. Each can then have its own type and docblock, and a change touches one line.',
  language: 'php',
  options: { constants: option.boolean(false, 'Requires it for each class constant too.') },
  messages: {
    severalDeclared: ({ member }: { member: Member }) => `Declare each ${member} in a statement of its own.`,
  },
  example: {
    bad: '<?php\nclass Box\n{\n    public $width, $height;\n}\n',
    good: '<?php\nclass Box\n{\n    public $width;\n    public $height;\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    function check(statement: Node, items: readonly Node[], member: Member): void {
      if (items.length < 2) return;
      report({
        at: items[0].first,
        id: 'severalDeclared',
        facts: { member },
        fix: () => splitList(tokens, statement, items),
      });
    }
    return {
      nodes: {
        properties: (node) => check(node, node.properties, 'property'),
        classConstants: (node) => options.constants && check(node, node.constants, 'constant'),
      },
    };
  },
});
