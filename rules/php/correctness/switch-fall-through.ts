import { defineRule, isComment, option } from '../../../src/rule-api.js';
import { type Case, hasEnded, isStacked, SWITCH_SNIFF } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'switch-fall-through',
  description:
    'Ends each case that has statements with `break` or another jump, or with a comment that says that it falls ' +
    'through. A case whose every branch returns or throws has ended.',
  language: 'php',
  options: {
    allowComment: option.boolean(true, 'A comment at the end of the case allows it to fall through.'),
    comment: option.pattern(
      '\\bfall|\\bfell\\b|\\bthr(?:ough|u)\\b|break|\\bcontinu|\\b(?:intention|deliberat|purpose)|\\bdrop|\\bnext\\b|\\bbelow\\b',
      'What the comment has to say, in any letter case.',
    ),
  },
  example: {
    bad: "<?php\nswitch ($size) {\n    case 'large':\n        $price += 2;\n    default:\n        $price += 3;\n}\n",
    good: "<?php\nswitch ($size) {\n    case 'large':\n        $price += 2;\n        // no break\n    default:\n        $price += 3;\n}\n",
  },
  phpcs: { [SWITCH_SNIFF]: {} },
  create({ document: { tokens }, options, report }) {
    function check(node: Case, next: Case): void {
      if (hasEnded(node) || isStacked(tokens, node)) return;
      const hasComment = isComment(tokens.kind(tokens.previousVisible(next.first)));
      const comments = tokens.text(tokens.previous(next.first) + 1, next.first - 1);
      if (options.allowComment && hasComment && new RegExp(options.comment, 'i').test(comments)) return;
      report({
        at: node.first,
        message: options.allowComment
          ? 'This case falls through to the next: end it with `break`, or say `// no break`.'
          : 'This case falls through to the next: end it with `break`.',
        phpcs: node.test && !hasComment ? `${SWITCH_SNIFF}.TerminatingComment` : undefined,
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
