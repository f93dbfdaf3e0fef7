import { defineRule, quote } from '../../../src/rule-api.js';
import { docblockOf } from '../../../src/analysis/comments/docblock.js';
import { documentedOption, nameOf, onDeclarations, declaredName } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-summary',
  description:
    'Requires a docblock to start with a short description, before its tags. Editors and generated indexes show that line. A docblock with `@inheritDoc` needs none.',
  language: 'php',
  options: { kinds: documentedOption(['functions', 'methods'], 'The declarations whose docblocks need one.') },
  messages: {
    missing: ({ name }: { name: string }) => `Open the docblock of ${quote(name)} with a short description.`,
  },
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
        id: 'missing',
        facts: { name: declaredName(document, node) },
      });
    }),
});
