import { defineRule, statedVisibility } from '../../../src/rule-api.js';
import { tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { nameOf, onDocumentedCallables, quotedName } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-access',
  description: 'Gives the docblock of a private or protected method an `@access` tag, and keeps every such tag true.',
  language: 'php',
  example: {
    bad: '<?php\nclass Parcel\n{\n    /** Adds tape. */\n    private function seal() {}\n}\n',
    good: '<?php\nclass Parcel\n{\n    /**\n     * Adds tape.\n     * @access private\n     */\n    private function seal() {}\n}\n',
  },
  create: ({ document, report }) =>
    onDocumentedCallables(document, (node, docblock) => {
      const visibility = statedVisibility(document.tokens, node);
      const [tag] = tagsNamed(docblock, 'access');
      if (!visibility || (tag ? tag.description.startsWith(visibility) : visibility === 'public')) return;
      report({
        at: tag?.nameSpan ?? nameOf(node),
        message: `Write \`@access ${visibility}\` in the docblock of ${quotedName(document, node)}.`,
      });
    }),
});
