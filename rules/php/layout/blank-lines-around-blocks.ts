import { defineRule, each, type Node, type NodeKind, option, quote, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, withLeadingComments } from '../../../src/analysis/layout/line-gaps.js';

const CONTROLS: readonly NodeKind[] = ['if', 'while', 'do', 'for', 'foreach', 'switch', 'try'];

export default defineRule({
  name: 'blank-lines-around-blocks',
  description: 'Sets a control structure, with any comment above it, apart from the code before and after it.',
  language: 'php',
  options: {
    minLines: option.integer(1, 'Only blocks of at least so many lines.'),
    topLevelOnly: option.boolean(false, 'Only outside all functions and other blocks.'),
    functions: option.boolean(false, 'Functions and methods count as blocks too.'),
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
      const keyword = quote(tokens.text('keyword' in block ? block.keyword : block.first));
      report({
        at: isBefore ? lower.first : upper.last,
        message: `Put a blank line ${isBefore ? 'before' : 'after'} this ${keyword} block.`,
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
