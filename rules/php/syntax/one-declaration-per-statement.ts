import { defineRule, type Node, option } from '../../../src/rule-api.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';

export default defineRule({
  name: 'one-declaration-per-statement',
  description: 'Declares each property in a statement of its own.',
  language: 'php',
  options: { constants: option.boolean(false, 'Each class constant too.') },
  example: {
    bad: '<?php\nclass Box\n{\n    public $width, $height;\n}\n',
    good: '<?php\nclass Box\n{\n    public $width;\n    public $height;\n}\n',
  },
  phpcs: { 'PSR2.Classes.PropertyDeclaration': {} },
  create({ document: { tokens }, options, report }) {
    function check(statement: Node, items: readonly Node[], noun: string, phpcs?: string): void {
      if (items.length < 2) return;
      report({
        at: items[0].first,
        message: `Declare each ${noun} in a statement of its own.`,
        phpcs,
        fix: () => splitList(tokens, statement, items),
      });
    }
    return {
      nodes: {
        properties: (node) => check(node, node.properties, 'property', 'PSR2.Classes.PropertyDeclaration.Multiple'),
        classConstants: (node) => options.constants && check(node, node.constants, 'constant'),
      },
    };
  },
});
