import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'enum-visibility',
  description:
    'Requires `private` in place of `protected` in an enum. Nothing can extend an enum, so `protected` is misleading.',
  language: 'php',
  messages: { protectedMember: () => 'Write `private`: nothing can extend an enum.' },
  example: {
    bad: '<?php\nenum Size\n{\n    protected const LARGEST = 3;\n}\n',
    good: '<?php\nenum Size\n{\n    private const LARGEST = 3;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      class({ classKind, members }) {
        if (classKind !== 'enum') return;
        for (const modifier of members.flatMap((member) => ('modifiers' in member ? member.modifiers : []))) {
          if (tokens.kind(modifier) === Token.Protected) report({ at: modifier, id: 'protectedMember' });
        }
      },
    },
  }),
});
