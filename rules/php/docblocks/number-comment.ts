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
  description:
    'Requires a comment that explains a bare number in the condition of a control structure. The number alone does not say what it means.',
  language: 'php',
  heuristic: true,
  options: { max: option.integer(10, 'Numbers up to this need no comment.') },
  messages: {
    unexplained: ({ number }: { number: string }) =>
      `Say in a comment above what ${quote(number)} stands for, or give it a name.`,
  },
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
        return report({ at: number, id: 'unexplained', facts: { number: document.text(number) } });
      }
    }),
  }),
});
