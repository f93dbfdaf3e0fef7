import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'readonly-tag',
  description:
    'Requires the `readonly` keyword in place of the `@readonly` tag of a class, from PHP 8.2 on. PHP then enforces it. Classes with attributes are left alone. There is no fix, since code that writes a property would fail.',
  language: 'php',
  messages: { onlyTag: () => 'Declare this class `readonly`, and remove the tag.' },
  example: { bad: '<?php\n/** @readonly */\nclass Price {}\n', good: '<?php\nreadonly class Price {}\n' },
  create: ({ document, phpVersion, report }) => ({
    nodes: {
      class(node) {
        if (phpVersion < 802 || node.classKind !== 'class' || !node.name || node.attributes.length > 0) return;
        const docblock = docblockOf(document, node);
        const tag = docblock && tagsNamed(docblock, 'readonly').at(0);
        if (tag) report({ at: tag.nameSpan, id: 'onlyTag' });
      },
    },
  }),
});
