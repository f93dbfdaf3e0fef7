import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { type Case, hasEnded } from '../../../src/analysis/switch-cases.js';
import { defineRule, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'blank-line-between-cases',
  description:
    'Requires one blank line between a case that has ended and the next case. The gap shows that the code does not fall through. A case that falls through needs none.',
  language: 'php',
  messages: {
    notOneBlankLine: () => 'Put one blank line between the end of a case and the next.',
  },
  example: {
    bad: '<?php\nswitch ($step) {\n    case 1:\n        break;\n    default:\n        ship();\n}\n',
    good: '<?php\nswitch ($step) {\n    case 1:\n        break;\n\n    default:\n        ship();\n}\n',
  },
  create({ document: { tokens }, source, report }) {
    function check(node: Case, next: Case): void {
      const last = withTrailingComments(tokens, tokens.previous(next.first));
      const following = tokens.nextVisible(last);
      const distance = tokens.line(following) - tokens.endLine(last);
      if (distance === 0 || distance === 2 || !hasEnded(node)) return;
      const gap = { start: source.lineEnd(tokens.endLine(last)), end: source.lineStart(tokens.line(following)) };
      report({
        at: { start: gap.start, end: tokens.end(following) },
        id: 'notOneBlankLine',
        fix: () => replace(gap, source.eol.repeat(2)),
      });
    }

    return {
      nodes: {
        switch({ cases }) {
          for (let index = 1; index < cases.length; index++) check(cases[index - 1], cases[index]);
        },
      },
    };
  },
});
