import { ancestor, defineRule, hasModifier, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'static-this',
  description:
    'Forbids `$this` in a static method. There is no object there, so PHP throws an error when the line runs.',
  language: 'php',
  messages: {
    thisInStatic: () => 'A static method has no `$this`: use `self::`, or remove `static`.',
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    public static function limit()\n    {\n        return $this->limit;\n    }\n}\n',
    good: '<?php\nclass Cart\n{\n    public static function limit()\n    {\n        return self::$limit;\n    }\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      variable(node) {
        // A closure may be bound to an object later.
        const owner = node.name === 'this' && ancestor(node, 'method', 'closure', 'class');
        if (!owner || owner.kind !== 'method' || !hasModifier(tokens, owner, Token.Static)) return;
        report({ at: node, id: 'thisInStatic' });
      },
    },
  }),
});
