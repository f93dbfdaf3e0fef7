import { defineRule, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'no-interpolation',
  description:
    'Requires concatenation in place of variables inside double quotes. A variable is easy to miss in the middle of a text. Each string is reported once, and heredocs are left alone.',
  language: 'php',
  messages: {
    variableInString: ({ code }: { code: string }) => `Take ${quote(code)} out of the string and join it with a dot.`,
  },
  example: { bad: '<?php\necho "Sent to $city";\n', good: "<?php\necho 'Sent to ' . $city;\n" },
  create: ({ document, report }) => ({
    nodes: {
      interpolated(node) {
        const variable = node.form === 'quoted' && node.parts.find(({ kind }) => kind === 'interpolation');
        if (!variable) return;
        const { tokens } = document;
        report({
          at: tokens.line(variable.first) === tokens.line(node.first) ? variable : node.first,
          id: 'variableInString',
          facts: { code: document.text(variable) },
        });
      },
    },
  }),
});
