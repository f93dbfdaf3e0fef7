import { defineRule, replace, stringValue } from '../../../src/rule-api.js';
import { doubleQuoted } from '../../../src/analysis/string-literals.js';

export default defineRule({
  name: 'escaped-apostrophes',
  description:
    'Requires double quotes around a string with apostrophes. The text is easier to read without backslashes. A string that would need other escapes in double quotes is left alone.',
  language: 'php',
  messages: { escapedApostrophe: () => 'Use double quotes, so that the apostrophes need no backslash.' },
  sameFaultAs: { escapedApostrophe: ['quotes'] },
  example: { bad: "<?php\necho 'It\\'s sent';\n", good: '<?php\necho "It\'s sent";\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      string(node) {
        const text = tokens.text(node.first);
        if (text[0] !== "'" || !text.includes("\\'")) return;
        const value = stringValue(tokens, node)!;
        const rewritten = doubleQuoted(value);
        if (!value.includes("'") || rewritten !== `"${value}"`) return;
        report({
          at: node,
          id: 'escapedApostrophe',
          fix: () => replace(tokens.span(node.first), rewritten),
        });
      },
    },
  }),
});
