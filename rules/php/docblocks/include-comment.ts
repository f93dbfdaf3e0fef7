import { ancestor, defineRule, type Node } from '../../../src/rule-api.js';
import { hasCommentAt } from '../../../src/analysis/comments/comment-text.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';

function statementOf(node: Node): Node {
  node =
    ancestor(node, 'expressionStatement', 'return', 'echo', 'if', 'switch', 'for', 'foreach', 'while', 'do') ?? node;
  while (node.parent && !('statements' in node.parent)) node = node.parent;
  return node;
}

export default defineRule({
  name: 'include-comment',
  description: 'Says above each `include` and `require` what it is for. Templates, which include their parts, pass.',
  language: 'php',
  example: {
    bad: "<?php\nrequire_once 'rates.php';\n",
    good: "<?php\n// Defines the postage for each zone.\nrequire_once 'rates.php';\n",
  },
  create: ({ document, report }) => ({
    nodes: {
      include(node) {
        if (!isPhpOnly(document) || hasCommentAt(document, node.first)) return;
        if (hasCommentAt(document, statementOf(node).first)) return;
        report({ at: node.first, message: 'Say in a comment above what this file is included for.' });
      },
    },
  }),
});
