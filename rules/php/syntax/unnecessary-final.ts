import { defineRule, hasModifier, type Member, message, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'unnecessary-final',
  description:
    'Forbids `final` on a member of a class that is final itself. Nothing can extend the class, so the keyword has no effect.',
  language: 'php',
  options: {
    enums: option.boolean(false, 'Also checks enums, which are always final.'),
    privateMethods: option.boolean(false, 'Also forbids it on a private method, other than a constructor.'),
  },
  messages: {
    finalInFinalClass: message<{ member: Member['kind'] }>('Remove `final`: the class is final already.'),
    finalPrivate: () => 'Remove `final`: a private method is never overridden.',
  },
  example: {
    bad: '<?php\nfinal class Cart\n{\n    final public function clear() {}\n}\n',
    good: '<?php\nfinal class Cart\n{\n    public function clear() {}\n}\n',
  },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      class(node) {
        const isFinal = hasModifier(tokens, node, Token.Final) || (options.enums && node.classKind === 'enum');
        if (!isFinal && !options.privateMethods) return;
        for (const member of node.members) {
          if (member.kind === 'traitUse') continue;
          const at = member.modifiers.find((modifier) => tokens.kind(modifier) === Token.Final);
          if (at === undefined) continue;
          const isMethod = member.kind === 'method' && member.name.name.toLowerCase() !== '__construct';
          if (isFinal) report({ at, id: 'finalInFinalClass', facts: { member: member.kind } });
          else if (isMethod && hasModifier(tokens, member, Token.Private)) report({ at, id: 'finalPrivate' });
        }
      },
    },
  }),
});
