import { defineRule } from '../../../src/rule-api.js';
import { docblockOf } from '../../../src/analysis/comments/docblock.js';
import { documentedOption, nameOf, onDeclarations, quotedName } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-summary',
  description: 'Opens a docblock with a short description, before its tags. One with `@inheritDoc` needs none.',
  language: 'php',
  options: { kinds: documentedOption(['functions', 'methods'], 'The declarations whose docblocks need one.') },
  example: {
    bad: '<?php\n/** @return int */\nfunction weigh() {}\n',
    good: '<?php\n/**\n * Reads the scale.\n *\n * @return int\n */\nfunction weigh() {}\n',
  },
  create: ({ document, options, report }) =>
    onDeclarations(options.kinds, (node) => {
      const docblock = docblockOf(document, node);
      if (!docblock || docblock.inherits || docblock.summary !== '') return;
      report({
        at: nameOf(node),
        message: `Open the docblock of ${quotedName(document, node)} with a short description.`,
      });
    }),
});
