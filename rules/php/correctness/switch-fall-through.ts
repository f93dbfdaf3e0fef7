import { defineRule, isComment, option } from '../../../src/rule-api.js';
import { type Case, hasEnded, isStacked } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'switch-fall-through',
  description:
    'Requires each case that has statements to end with `break`, another jump, or a comment that says that it falls through. A forgotten `break` runs the next case too, without any error. A case whose every branch returns or throws needs neither.',
  language: 'php',
  options: {
    allowComment: option.boolean(true, 'A comment at the end of the case allows it to fall through.'),
    comment: option.pattern(
      '\\bfall|\\bfell\\b|\\bthr(?:ough|u)\\b|break|\\bcontinu|\\b(?:intention|deliberat|purpose)|\\bdrop|\\bnext\\b|\\bbelow\\b',
      'What the comment has to say, in any letter case.',
    ),
  },
  messages: {
    fallsThrough: ({ allowComment }: { allowComment: boolean; isDefault: boolean; hasComment: boolean }) =>
      `This case falls through to the next: end it with \`break\`${allowComment ? ', or say `// no break`' : ''}.`,
  },
  example: {
    bad: "<?php\nswitch ($size) {\n    case 'large':\n        $price += 2;\n    default:\n        $price += 3;\n}\n",
    good: "<?php\nswitch ($size) {\n    case 'large':\n        $price += 2;\n        // no break\n    default:\n        $price += 3;\n}\n",
  },
  create({ document: { tokens }, options, report }) {
    function check(node: Case, next: Case): void {
      if (hasEnded(node) || isStacked(tokens, node)) return;
      const hasComment = isComment(tokens.kind(tokens.previousVisible(next.first)));
      const comments = tokens.text(tokens.previous(next.first) + 1, next.first - 1);
      if (options.allowComment && hasComment && new RegExp(options.comment, 'i').test(comments)) return;
      report({
        at: node.first,
        id: 'fallsThrough',
        facts: { allowComment: options.allowComment, isDefault: !node.test, hasComment },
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
