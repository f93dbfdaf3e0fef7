import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { type Signature, SIGNATURES } from '../../../src/analysis/layout/signatures.js';
import { defineRule, each, isKind, type Node, Token, type Tokens } from '../../../src/rule-api.js';

/** In another function, or between parentheses. */
function isNested(tokens: Tokens, node: Signature): boolean {
  for (let outer: Node | null = node.parent; outer; outer = outer.parent) if (isKind(outer, ...SIGNATURES)) return true;
  for (let opener = tokens.enclosing(node.keyword); opener >= 0; opener = tokens.enclosing(opener))
    if (tokens.kind(opener) === Token.OpenParen) return true;
  return false;
}

export default defineRule({
  name: 'function-end-padding',
  description:
    'Requires one blank line before the closing brace of a function, and none where the function is nested in another or in parentheses. The end of an outer function then stands out from other closing braces.',
  language: 'php',
  messages: {
    notPadded: () => 'Put exactly one blank line before the closing brace.',
    nestedPadded: () => 'Remove the blank line before the closing brace of a nested function.',
    nestedBesideCode: () => 'Put the closing brace on a line of its own.',
  },
  example: {
    bad: '<?php\nfunction ship()\n{\n    send();\n}\n',
    good: '<?php\nfunction ship()\n{\n    send();\n\n}\n',
  },
  create(context) {
    const { tokens } = context.document;
    const { report } = context;
    const breaks = new LineBreaks(context);
    return {
      nodes: each(SIGNATURES, (node) => {
        if (!node.body) return;
        const at = node.body.last;
        const above = tokens.previousVisible(at);
        const found = blankLinesAfter(tokens, above);
        if (!isNested(tokens, node)) {
          if (found !== 1)
            report({
              at,
              id: 'notPadded',
              fix: () => (found < 0 ? breaks.before(at, node.keyword) : setBlankLines(tokens, above, 1)),
            });
        } else if (found < 0) report({ at, id: 'nestedBesideCode', fix: () => breaks.before(at, node.keyword) });
        else if (found > 0) report({ at, id: 'nestedPadded', fix: () => breaks.removeBlankLinesBefore(at) });
      }),
    };
  },
});
