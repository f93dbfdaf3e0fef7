import { ancestor, defineRule, message, isKind, Token } from '../../../src/rule-api.js';

// prettier-ignore
const ENCLOSING_KINDS = [
  'expressionStatement', 'if', 'while', 'do', 'for', 'foreach', 'switch', 'match', 'case', 'return', 'echo', 'program',
] as const;

export default defineRule({
  name: 'nested-assignment',
  description:
    'Requires an assignment with `=` to be a statement of its own. Inside an expression it is easy to miss, or to take for a comparison. Those in the head of `for` and `while`, in a branch of a ternary, and in an argument that starts a line are left alone.',
  language: 'php',
  messages: { nested: message<{ inCondition: boolean }>('Make this assignment a statement of its own.') },
  example: { bad: '<?php\n$width = $height = 0;\n', good: '<?php\n$width = 0;\n$height = 0;\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      assign(node) {
        if (node.operator !== '=' || node.left.kind === 'list') return;
        const isAllowed =
          (isKind(node.parent, 'ternary', 'unary') && tokens.kind(node.parent.first) !== Token.Not) ||
          (node.parent!.kind === 'argument' && tokens.startsLine(node.first));
        if (isAllowed) return;
        const enclosing = ancestor(node, ...ENCLOSING_KINDS)!;
        if (
          isKind(enclosing, 'for', 'while', 'do') ||
          (enclosing.kind === 'expressionStatement' && enclosing.first === node.first)
        )
          return;
        report({
          at: node.operatorToken,
          id: 'nested',
          facts: { inCondition: isKind(enclosing, 'if', 'switch', 'match') },
        });
      },
    },
  }),
});
