import { defineRule, each, type Node, option, quote, type Tokens, visit } from '../../../src/rule-api.js';
import { hasCommentAt } from '../../../src/analysis/comments/comment-text.js';

function firstLargeNumber(tokens: Tokens, condition: Node, max: number): Node | undefined {
  let found: Node | undefined;
  visit(condition, (node) => {
    if (node.kind === 'number' && Number(tokens.text(node.first).replaceAll('_', '')) > max) found ??= node;
    return !found && node.kind !== 'closure';
  });
  return found;
}

export default defineRule({
  name: 'number-comment',
  description: 'Explains a bare number in the condition of a control structure by a comment above it.',
  language: 'php',
  guesses: true,
  options: { max: option.integer(10, 'Numbers up to this need no comment.') },
  example: {
    bad: '<?php\nif ($weight > 31500) {\n    refuse();\n}\n',
    good: "<?php\n// The carrier's limit, in grams.\nif ($weight > 31500) {\n    refuse();\n}\n",
  },
  create: ({ document, options, report }) => ({
    nodes: each(['if', 'while', 'do', 'for', 'switch'], (node) => {
      const { tokens } = document;
      for (const condition of [node.test].flat()) {
        const number = firstLargeNumber(tokens, condition, options.max);
        if (!number) continue;
        const start = node.kind === 'do' ? condition.first : node.first;
        if (hasCommentAt(document, start, condition.last) || hasCommentAt(document, node.first)) return;
        const message = `Say in a comment above what ${quote(document.text(number))} stands for, or give it a name.`;
        return report({ at: number, message });
      }
    }),
  }),
});
