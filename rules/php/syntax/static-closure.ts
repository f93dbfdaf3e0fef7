import { defineRule, each, message, visit } from '../../../src/rule-api.js';
import { mentionsIn } from '../../../src/analysis/variables/closure-bodies.js';

export default defineRule({
  name: 'static-closure',
  description:
    'Requires `static` before a closure or arrow function that does not use `$this`. It then does not keep the object alive. There is no fix, since a static closure cannot be bound to an object later.',
  language: 'php',
  messages: { notStatic: message<{ hasNameParent: boolean }>('Make this function `static`: it does not use `$this`.') },
  example: {
    bad: '<?php\n$double = fn ($size) => $size * 2;\n',
    good: '<?php\n$double = static fn ($size) => $size * 2;\n',
  },
  create: ({ document, phpVersion, report }) => ({
    nodes: each(['closure', 'arrowFunction'], (node) => {
      if (node.modifiers.length > 0 || phpVersion < 504) return;
      const { needsObject, isDynamic } = mentionsIn(document, node);
      if (needsObject || isDynamic) return;
      let hasNameParent = false;
      visit(node.body, (inner) => void (hasNameParent ||= inner.kind === 'identifier' && /^parent$/i.test(inner.name)));
      report({ at: node.keyword, id: 'notStatic', facts: { hasNameParent } });
    }),
  }),
});
