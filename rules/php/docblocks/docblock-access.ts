import { defineRule, quote, statedVisibility } from '../../../src/rule-api.js';
import { tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { nameOf, onDocumentedCallables, declaredName } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-access',
  description:
    'Requires an `@access` tag in the docblock of a private or protected method, and requires every such tag to be true. Older documentation tools take the visibility from it.',
  language: 'php',
  messages: {
    wrongAccess: ({ visibility, name }: { visibility: string; name: string }) =>
      `Write \`@access ${visibility}\` in the docblock of ${quote(name)}.`,
  },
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
        id: 'wrongAccess',
        facts: { visibility, name: declaredName(document, node) },
      });
    }),
});
