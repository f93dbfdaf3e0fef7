import { defineRule, each, type Node, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { terminatorOf } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'blank-line-after-control',
  description:
    'Requires a blank line after a control structure, and forbids one where the structure ends another one or a case. The blank line shows where the code that always runs starts again.',
  language: 'php',
  messages: {
    missingBlankLine: () => 'Put a blank line after this control structure.',
    extraBlankLine: () => 'Remove the blank line after this control structure.',
  },
  example: {
    bad: '<?php\nif ($due) {\n    remind();\n}\nsave();\n',
    good: '<?php\nif ($due) {\n    remind();\n}\n\nsave();\n',
  },
  create({ document: { tokens }, report }) {
    function check({ last, parent }: Node): void {
      if (tokens.kind(last) !== Token.CloseBrace) return;
      const end = withTrailingComments(tokens, last);
      const next = tokens.nextVisible(end);
      const blankLines = blankLinesAfter(tokens, end);
      if (blankLines < 0 || endsFile(tokens, end) || tokens.kind(next) === Token.CloseTag) return;
      const isLast =
        tokens.kind(next) === Token.CloseBrace || (parent!.kind === 'case' && terminatorOf(parent!)?.first === next);
      const endsFunction = next === parent!.last && 'parameters' in (parent!.parent ?? {});
      if (isLast ? blankLines === 0 || endsFunction : blankLines > 0) return;
      report({
        at: { start: tokens.start(last), end: spanWithGap(tokens, end).end },
        id: isLast ? 'extraBlankLine' : 'missingBlankLine',
        fix: () => setBlankLines(tokens, end, isLast ? 0 : 1),
      });
    }

    return {
      nodes: each(['if', 'while', 'for', 'foreach', 'switch', 'try'], (node) => {
        // The branches of an `if` end together, and count once.
        if ('statements' in node.parent!) check(node);
      }),
    };
  },
});
