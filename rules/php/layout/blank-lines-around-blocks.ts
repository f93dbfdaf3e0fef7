import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, withLeadingComments } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, each, type Node, type NodeKind, option, quote, Token } from '../../../src/rule-api.js';

const CONTROLS: readonly NodeKind[] = ['if', 'while', 'do', 'for', 'foreach', 'switch', 'try'];

export default defineRule({
  name: 'blank-lines-around-blocks',
  description:
    'Requires a blank line before and after a control structure, counting a comment above it as part of it. The gaps show where a block starts and ends.',
  language: 'php',
  options: {
    minLines: option.integer(1, 'Checks only blocks with at least this many lines.'),
    topLevelOnly: option.boolean(false, 'Checks only outside all functions and other blocks.'),
    functions: option.boolean(false, 'Also checks functions and methods.'),
  },
  messages: {
    noBlankLine: ({ side, keyword }: { side: 'before' | 'after'; keyword: string }) =>
      `Put a blank line ${side} this ${quote(keyword)} block.`,
  },
  example: {
    bad: '<?php\nload();\nif ($due) {\n    remind();\n}\n',
    good: '<?php\nload();\n\nif ($due) {\n    remind();\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    const isBlock = ({ kind, first, last }: Node): boolean =>
      (CONTROLS.includes(kind) || (options.functions && (kind === 'function' || kind === 'method'))) &&
      tokens.line(last) - tokens.line(first) + 1 >= options.minLines;

    function checkPair(upper: Node, lower: Node): void {
      const isBefore = isBlock(lower);
      if (!isBefore && !isBlock(upper)) return;
      const isInMarkup =
        upper.kind === 'inlineHtml' ||
        tokens.kind(upper.last) === Token.CloseTag ||
        tokens.next(upper.last) !== lower.first;
      if (isInMarkup || !tokens.startsLine(lower.first)) return;
      const end = withTrailingComments(tokens, upper.last);
      if (blankLinesAfter(tokens, end) > 0 || tokens.previousVisible(withLeadingComments(tokens, lower.first)) !== end)
        return;
      const block = isBefore ? lower : upper;
      const keyword = tokens.text('keyword' in block ? block.keyword : block.first);
      report({
        at: isBefore ? lower.first : upper.last,
        id: 'noBlankLine',
        facts: { side: isBefore ? 'before' : 'after', keyword },
        fix: () => setBlankLines(tokens, end, 1),
      });
    }

    return {
      nodes: each(['program', 'namespace', 'block', 'case', 'class'], (node) => {
        if (options.topLevelOnly && node.kind !== 'program' && node.kind !== 'namespace') return;
        const items = node.kind === 'class' ? node.members : node.statements;
        for (let index = 1; index < items.length; index++) checkPair(items[index - 1], items[index]);
      }),
    };
  },
});
