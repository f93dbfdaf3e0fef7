import { defineRule, remove } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

export default defineRule({
  name: 'attribute-spacing',
  description: 'Keeps an attribute tight inside `#[` and `]`, and without parentheses where it has no arguments.',
  language: 'php',
  example: { bad: '<?php\n#[ Entity() ]\nclass Order {}\n', good: '<?php\n#[Entity]\nclass Order {}\n' },
  create(context) {
    const {
      document: { tokens },
      report,
    } = context;
    const { before, after } = gapChecks(context);
    return {
      nodes: {
        attributeGroup({ first, last }) {
          after(first, 0);
          before(last, 0);
        },
        attribute({ name, arguments: list }) {
          if (!list || tokens.nextVisible(list.first) !== list.last) return;
          report({
            at: list,
            message: 'Remove the empty parentheses of this attribute.',
            fix: () => remove(tokens.span(name.last + 1, list.last)),
          });
        },
      },
    };
  },
});
