import {
  ancestor,
  type Declaration,
  defineRule,
  each,
  hasModifier,
  isSetVisibility,
  type NodeOf,
  replace,
  shared,
  Token,
} from '../../../src/rule-api.js';

const usesTraits = shared(({ members }: NodeOf<'class'>) => members.some(({ kind }) => kind === 'traitUse'));

export default defineRule({
  name: 'needless-extensibility',
  description:
    'Forbids `static` as a class name, and `protected`, in a class that cannot be extended. They suggest subclasses that cannot exist. `protected` is left alone where a parent or a trait may need it, and has no fix, since reflection shows it.',
  language: 'php',
  messages: {
    lateStaticBinding: () => 'Write `self` in place of `static`: this class cannot be extended.',
    protectedMember: () => 'Make this member `private`: its class cannot be extended.',
  },
  example: {
    bad: '<?php\nfinal class Cart\n{\n    function copy() { return new static(); }\n}\n',
    good: '<?php\nfinal class Cart\n{\n    function copy() { return new self(); }\n}\n',
  },
  create({ document: { tokens }, report }) {
    const isFinal = (node: NodeOf<'class'>): boolean =>
      node.classKind === 'enum' || hasModifier(tokens, node, Token.Final);

    function checkMember(member: Declaration): void {
      const at = member.modifiers.find(
        (each) => tokens.kind(each) === Token.Protected && !isSetVisibility(tokens, each),
      );
      if (at === undefined || hasModifier(tokens, member, Token.Final)) return;
      const owner = ancestor(member, 'class');
      if (!owner || !isFinal(owner) || owner.extends.length > 0) return;
      if (!usesTraits(owner)) report({ at, id: 'protectedMember' });
    }

    return {
      nodes: {
        ...each(['method', 'properties', 'classConstants', 'parameter'], (node) => checkMember(node)),
        name(node) {
          if (node.name.length !== 6 || node.name.toLowerCase() !== 'static') return;
          // A closure can be bound to another class.
          const owner = ancestor(node, 'class', 'closure', 'function');
          if (owner?.kind !== 'class' || (owner.name && !isFinal(owner))) return;
          report({ at: node, id: 'lateStaticBinding', fix: () => replace(tokens.span(node.first), 'self') });
        },
      },
    };
  },
});
