import { defineRule, hasModifier, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'unnecessary-final',
  description:
    'Forbids `final` on a member of a class that is final itself. Nothing can extend the class, so the keyword has no effect.',
  language: 'php',
  messages: { finalInFinalClass: () => 'Remove `final`: the class is final already.' },
  example: {
    bad: '<?php\nfinal class Cart\n{\n    final public function clear() {}\n}\n',
    good: '<?php\nfinal class Cart\n{\n    public function clear() {}\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      class(node) {
        if (!hasModifier(tokens, node, Token.Final)) return;
        for (const at of node.members.flatMap((member) => ('modifiers' in member ? member.modifiers : []))) {
          if (tokens.kind(at) !== Token.Final) continue;
          report({
            at,
            id: 'finalInFinalClass',
          });
        }
      },
    },
  }),
});
