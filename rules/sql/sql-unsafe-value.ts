import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { valuesOf } from '../../src/analysis/sql/values.js';

export default defineRule({
  name: 'sql-unsafe-value',
  description:
    'Reports request data that stands in a query without quotes, and a value that reaches one after `stripslashes()`. It is for applications that escape all request data on arrival, and so is no search for every injection.',
  language: 'php',
  example: {
    bad: '<?php\n$id = $_GET[\'id\'];\n$sql = "DELETE FROM parcels WHERE id = $id";\n',
    good: '<?php\n$id = intval($_GET[\'id\']);\n$sql = "DELETE FROM parcels WHERE id = $id";\n',
  },
  prepare: loadSqlReader,
  create: ({ document, prepared, report }) => ({
    file() {
      for (const { expression, place, isFromRequest, isUnescaped } of valuesOf(document, prepared)) {
        const value = quote(document.text(expression));
        if (isUnescaped) {
          report({
            at: expression,
            message: `Escape ${value} again with \`addslashes()\`: its slashes were stripped.`,
          });
        } else if (isFromRequest && (place === 'bare' || place === 'code')) {
          report({
            at: expression,
            message: `Pass ${value} through \`intval()\`: it comes from the request, and stands without quotes.`,
          });
        }
      }
    },
  }),
});
