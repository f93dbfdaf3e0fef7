import { defineRule, each, type Node, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { terminatorOf } from '../../../src/analysis/switch-cases.js';

const SNIFF = 'Squiz.WhiteSpace.ControlStructureSpacing';

export default defineRule({
  name: 'blank-line-after-control',
  description: 'Puts a blank line after a control structure, but none where it ends another one or a case.',
  language: 'php',
  example: {
    bad: '<?php\nif ($due) {\n    remind();\n}\nsave();\n',
    good: '<?php\nif ($due) {\n    remind();\n}\n\nsave();\n',
  },
  phpcs: { [SNIFF]: {} },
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
        message: `${isLast ? 'Remove the' : 'Put a'} blank line after this control structure.`,
        phpcs: `${SNIFF}.${isLast ? 'LineAfterClose' : 'NoLineAfterClose'}`,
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
