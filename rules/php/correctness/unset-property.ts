import { defineRule, type Expression } from '../../../src/rule-api.js';

/** `$a->b` or `A::$b`, and no longer chain. */
function isPlainProperty(node: Expression): boolean {
  if (node.kind === 'staticFetch')
    return node.class.kind === 'name' && node.member.kind === 'variable' && node.member.name !== null;
  if (node.kind !== 'propertyFetch' || node.member.kind !== 'identifier') return false;
  return node.object.kind === 'variable' && node.object.name !== null;
}

export default defineRule({
  name: 'unset-property',
  description:
    'Forbids `unset()` on a property. It removes the property from the object, so that the next read fails or calls `__get()`. Longer chains and computed names are left alone. There is no fix, since `null` is not always a value that the property accepts.',
  language: 'php',
  messages: { unsetProperty: () => 'Assign `null` to this property in place of unsetting it.' },
  example: { bad: '<?php\nunset($cart->owner);\n', good: '<?php\n$cart->owner = null;\n' },
  create: ({ report }) => ({
    nodes: {
      unset({ variables }) {
        for (const at of variables) if (isPlainProperty(at)) report({ at, id: 'unsetProperty' });
      },
    },
  }),
});
