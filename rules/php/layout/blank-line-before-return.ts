import { blankLinesAfter, setBlankLines, withLeadingComments } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isKind, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'blank-line-before-return',
  description:
    'Requires a blank line before `return`, or before the comment above it. The places where a function ends are then easy to see. A `return` that is the first statement of its block needs none.',
  language: 'php',
  options: { inControlStructures: option.boolean(true, 'Also checks inside an `if`, a loop, a `case` and the like.') },
  messages: {
    noBlankLine: () => 'Put a blank line before `return`.',
  },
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
          id: 'noBlankLine',
          fix: () => setBlankLines(tokens, above, 1),
        });
      },
    },
  }),
});
