import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'attribute-spacing',
  description:
    'Forbids spaces just inside `#[` and `]`, and empty parentheses after an attribute. With one spelling, a text search finds every use of an attribute.',
  language: 'php',
  messages: {
    insideBrackets: gapMessage(),
    emptyParentheses: () => 'Remove the empty parentheses of this attribute.',
  },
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
          after(first, 0, { id: 'insideBrackets' });
          before(last, 0, { id: 'insideBrackets' });
        },
        attribute({ name, arguments: list }) {
          if (!list || tokens.nextVisible(list.first) !== list.last) return;
          report({
            at: list,
            id: 'emptyParentheses',
            fix: () => remove(tokens.span(name.last + 1, list.last)),
          });
        },
      },
    };
  },
});
