import { defineRule, hasModifier, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'unnecessary-final',
  description: 'Reports `final` on a member of a class that is final itself.',
  language: 'php',
  example: {
    bad: '<?php\nfinal class Cart\n{\n    final public function clear() {}\n}\n',
    good: '<?php\nfinal class Cart\n{\n    public function clear() {}\n}\n',
  },
  phpcs: { 'Generic.CodeAnalysis.UnnecessaryFinalModifier': { warnings: true } },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      class(node) {
        if (!hasModifier(tokens, node, Token.Final)) return;
        for (const at of node.members.flatMap((member) => ('modifiers' in member ? member.modifiers : []))) {
          if (tokens.kind(at) !== Token.Final) continue;
          report({
            at,
            message: 'Remove `final`: the class is final already.',
            phpcs: 'Generic.CodeAnalysis.UnnecessaryFinalModifier.Found',
          });
        }
      },
    },
  }),
});
