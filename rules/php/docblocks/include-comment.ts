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
  description:
    'Requires a comment above each `include` and `require`. The name of a file seldom tells what the code needs from it. Templates are left alone.',
  language: 'php',
  messages: { unexplained: () => 'Say in a comment above what this file is included for.' },
  example: {
    bad: "<?php\nrequire_once 'rates.php';\n",
    good: "<?php\n// Defines the postage for each zone.\nrequire_once 'rates.php';\n",
  },
  create: ({ document, report }) => ({
    nodes: {
      include(node) {
        if (!isPhpOnly(document) || hasCommentAt(document, node.first)) return;
        if (hasCommentAt(document, statementOf(node).first)) return;
        report({ at: node.first, id: 'unexplained' });
      },
    },
  }),
});
