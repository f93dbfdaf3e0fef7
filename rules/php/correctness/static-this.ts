import { ancestor, defineRule, hasModifier, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'static-this',
  description: 'Reports `$this` in a static method, where it does not exist.',
  language: 'php',
  example: {
    bad: '<?php\nclass Cart\n{\n    public static function limit()\n    {\n        return $this->limit;\n    }\n}\n',
    good: '<?php\nclass Cart\n{\n    public static function limit()\n    {\n        return self::$limit;\n    }\n}\n',
  },
  phpcs: { 'Squiz.Scope.StaticThisUsage': {} },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      variable(node) {
        // A closure may be bound to an object later.
        const owner = node.name === 'this' && ancestor(node, 'method', 'closure', 'class');
        if (!owner || owner.kind !== 'method' || !hasModifier(tokens, owner, Token.Static)) return;
        report({
          at: node,
          message: 'A static method has no `$this`: use `self::`, or drop `static`.',
          phpcs: 'Squiz.Scope.StaticThisUsage.Found',
        });
      },
    },
  }),
});
