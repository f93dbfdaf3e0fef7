import { defineRule, each, message, type Node, type PhpFile, visit } from '../../../src/rule-api.js';
import { mentionsIn } from '../../../src/analysis/variables/closure-bodies.js';

/** It is the first argument of a static `bind()`, such as that of `Closure`. */
function isBoundAtOnce({ tokens }: PhpFile, { first }: Node): boolean {
  const opener = tokens.previous(first);
  const method = tokens.previous(opener);
  return tokens.text(opener) === '(' && tokens.text(method) === 'bind' && tokens.text(tokens.previous(method)) === '::';
}

export default defineRule({
  name: 'static-closure',
  description:
    'Requires `static` before a closure or arrow function that does not use `$this`. It then does not keep the object alive. There is no fix, since a static closure cannot be bound to an object later.',
  language: 'php',
  messages: {
    notStatic: message<{ hasNameParent: boolean; hasInnerThis: boolean; isBound: boolean }>(
      'Make this function `static`: it does not use `$this`.',
    ),
  },
  example: {
    bad: '<?php\n$double = fn ($size) => $size * 2;\n',
    good: '<?php\n$double = static fn ($size) => $size * 2;\n',
  },
  create: ({ document, phpVersion, report }) => ({
    nodes: each(['closure', 'arrowFunction'], (node) => {
      if (node.modifiers.length > 0 || phpVersion < 504) return;
      const { needsObject, isDynamic } = mentionsIn(document, node);
      if (needsObject || isDynamic) return;
      let [hasNameParent, hasInnerThis] = [false, false];
      visit(node.body, (inner) => {
        hasNameParent ||= inner.kind === 'identifier' && /^parent$/i.test(inner.name);
        hasInnerThis ||= inner.kind === 'variable' && inner.name === 'this';
      });
      report({
        at: node.keyword,
        id: 'notStatic',
        facts: { hasNameParent, hasInnerThis, isBound: isBoundAtOnce(document, node) },
      });
    }),
  }),
});
