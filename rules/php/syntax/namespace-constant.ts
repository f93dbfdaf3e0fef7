import { defineRule, each, quote, stringValue, symbolKind } from '../../../src/rule-api.js';

export default defineRule({
  name: 'namespace-constant',
  description:
    'Forbids spelling out the current namespace in a name or a string. Such code breaks when the namespace is renamed.',
  language: 'php',
  messages: {
    inString: ({ namespace }: { namespace: string }) => `Use \`__NAMESPACE__\` in place of ${quote(namespace)}.`,
    inName: ({ namespace }: { namespace: string }) =>
      `Leave out ${quote(namespace)}: this code stands in that namespace.`,
  },
  example: {
    bad: "<?php\nnamespace Shop;\n\nlisten('Shop\\ship');\n",
    good: "<?php\nnamespace Shop;\n\nlisten(__NAMESPACE__ . '\\ship');\n",
  },
  create({ document, report }) {
    let namespace = '';
    const spellsOut = (text: string): boolean => text.startsWith(`${namespace}\\`, text[0] === '\\' ? 1 : 0);
    return {
      nodes: {
        namespace: ({ name }) => void (namespace = name?.name ?? ''),
        string(node) {
          if (namespace === '') return;
          const value = stringValue(document.tokens, node)!;
          if (!spellsOut(value) && !(value === namespace && value.includes('\\'))) return;
          report({ at: node, id: 'inString', facts: { namespace } });
        },
        ...each(['name', 'namedType', 'constantFetch'], (node) => {
          if (namespace === '' || !spellsOut(node.name) || !symbolKind(node)) return;
          report({ at: node, id: 'inName', facts: { namespace } });
        }),
      },
    };
  },
});
