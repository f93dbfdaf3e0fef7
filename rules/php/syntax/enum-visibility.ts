import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'enum-visibility',
  description: 'Uses `private`, not `protected`, in an enum, which nothing can extend.',
  language: 'php',
  example: {
    bad: '<?php\nenum Size\n{\n    protected const LARGEST = 3;\n}\n',
    good: '<?php\nenum Size\n{\n    private const LARGEST = 3;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      class({ classKind, members }) {
        if (classKind !== 'enum') return;
        for (const modifier of members.flatMap((member) => ('modifiers' in member ? member.modifiers : []))) {
          if (tokens.kind(modifier) === Token.Protected)
            report({ at: modifier, message: 'Write `private`: nothing can extend an enum.' });
        }
      },
    },
  }),
});
