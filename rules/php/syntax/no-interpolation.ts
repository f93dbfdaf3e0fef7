import { defineRule, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'no-interpolation',
  description:
    'Asks for concatenation in place of variables inside double quotes, once for each string. Heredocs are left alone.',
  language: 'php',
  example: { bad: '<?php\necho "Sent to $city";\n', good: "<?php\necho 'Sent to ' . $city;\n" },
  phpcs: { 'Squiz.Strings.DoubleQuoteUsage': {} },
  create: ({ document, report }) => ({
    nodes: {
      interpolated(node) {
        const variable = node.form === 'quoted' && node.parts.find(({ kind }) => kind === 'interpolation');
        if (!variable) return;
        const { tokens } = document;
        report({
          at: tokens.line(variable.first) === tokens.line(node.first) ? variable : node.first,
          message: `Take ${quote(document.text(variable))} out of the string and join it with a dot.`,
          phpcs: 'Squiz.Strings.DoubleQuoteUsage.ContainsVar',
        });
      },
    },
  }),
});
