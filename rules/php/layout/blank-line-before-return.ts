import { defineRule, isKind, option, Token } from '../../../src/rule-api.js';
import { blankLinesAfter, setBlankLines, withLeadingComments } from '../../../src/analysis/layout/line-gaps.js';

export default defineRule({
  name: 'blank-line-before-return',
  description: 'Sets `return`, with any comment above it, apart from the statements before it.',
  language: 'php',
  options: { inControlStructures: option.boolean(true, 'Also inside an `if`, a loop, a `case` and the like.') },
  example: {
    bad: '<?php\nfunction total()\n{\n    $sum = add();\n    return $sum;\n}\n',
    good: '<?php\nfunction total()\n{\n    $sum = add();\n\n    return $sum;\n}\n',
  },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      return(node) {
        const parent = node.parent!;
        if (!('statements' in parent) || parent.statements[0] === node || !tokens.startsLine(node.first)) return;
        const isNested =
          parent.kind === 'case' ||
          (parent.kind === 'block' && !isKind(parent.parent, 'function', 'method', 'closure', 'hook'));
        if ((isNested && !options.inControlStructures) || tokens.kind(tokens.previous(node.first)) === Token.OpenTag)
          return;
        const above = tokens.previousVisible(withLeadingComments(tokens, node.first));
        if (blankLinesAfter(tokens, above) > 0) return;
        report({
          at: node.first,
          message: 'Put a blank line before `return`.',
          fix: () => setBlankLines(tokens, above, 1),
        });
      },
    },
  }),
});
