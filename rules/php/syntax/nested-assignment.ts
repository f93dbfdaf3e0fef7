import { ancestor, defineRule, isKind, Token } from '../../../src/rule-api.js';

const SNIFF = 'Squiz.PHP.DisallowMultipleAssignments';

// prettier-ignore
const HOLDERS = [
  'expressionStatement', 'if', 'while', 'do', 'for', 'foreach', 'switch', 'match', 'case', 'return', 'echo', 'program',
] as const;

export default defineRule({
  name: 'nested-assignment',
  description:
    'Asks that an assignment with `=` be a statement of its own. Those in the head of `for` and `while`, in a branch of a ternary, and in an argument that starts a line are left alone.',
  language: 'php',
  example: { bad: '<?php\n$width = $height = 0;\n', good: '<?php\n$width = 0;\n$height = 0;\n' },
  phpcs: { [SNIFF]: {} },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      assign(node) {
        if (node.operator !== '=' || node.left.kind === 'list') return;
        const standsAlone =
          (isKind(node.parent, 'ternary', 'unary') && tokens.kind(node.parent.first) !== Token.Not) ||
          (node.parent!.kind === 'argument' && tokens.startsLine(node.first));
        if (standsAlone) return;
        const holder = ancestor(node, ...HOLDERS)!;
        if (
          isKind(holder, 'for', 'while', 'do') ||
          (holder.kind === 'expressionStatement' && holder.first === node.first)
        )
          return;
        const phpcs = `${SNIFF}.${isKind(holder, 'if', 'switch', 'match') ? 'FoundInControlStructure' : 'Found'}`;
        report({ at: node.operatorToken, message: 'Make this assignment a statement of its own.', phpcs });
      },
    },
  }),
});
