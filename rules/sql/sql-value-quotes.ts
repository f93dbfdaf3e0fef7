import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { queriesOf } from '../../src/analysis/sql/queries.js';
import { COMPARISON, valuesOf } from '../../src/analysis/sql/values.js';

export default defineRule({
  name: 'sql-value-quotes',
  description:
    'Puts strings in single quotes in a query, and numbers not. It judges a value only where the code before it shows its type, as `intval()` and `trim()` do.',
  language: 'php',
  example: {
    bad: '<?php\n$id = intval($code);\n$sql = "DELETE FROM parcels WHERE id = \'$id\'";\n',
    good: '<?php\n$id = intval($code);\n$sql = "DELETE FROM parcels WHERE id = $id";\n',
  },
  prepare: loadSqlReader,
  create: ({ document, prepared, report }) => ({
    file() {
      for (const { tokens } of queriesOf(document, prepared).flatMap(({ statements }) => statements)) {
        // Elsewhere, double quotes may hold the name of a column.
        const compared = tokens.filter((_, index) => COMPARISON.test(tokens[index - 1]?.key ?? ''));
        for (const token of compared.filter(({ kind, text }) => kind === 'string' && /^"[^']*$/.test(text)))
          report({ at: token, message: 'Put this string of the query in single quotes.' });
      }
      for (const { expression, place, type } of valuesOf(document, prepared)) {
        const value = quote(document.text(expression));
        if (type === 'number' && place === 'quoted')
          report({ at: expression, message: `Take the quotes off ${value}: it is a number.` });
        if (type === 'string' && place === 'bare')
          report({ at: expression, message: `Put ${value} in single quotes: it is a string.` });
      }
    },
  }),
});
