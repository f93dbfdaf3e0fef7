import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { queriesOf } from '../../src/analysis/sql/queries.js';
import { COMPARISON, valuesOf } from '../../src/analysis/sql/values.js';

export default defineRule({
  name: 'sql-value-quotes',
  description:
    'Requires single quotes around strings in a query, and none around numbers. A string without quotes breaks the query, and a number in quotes has to be converted. A value is checked only where the code before it shows its type, as `intval()` and `trim()` do.',
  language: 'php',
  messages: {
    doubleQuotes: () => 'Put this string of the query in single quotes.',
    quotedNumber: ({ value }: { value: string }) => `Take the quotes off ${quote(value)}: it is a number.`,
    bareString: ({ value }: { value: string }) => `Put ${quote(value)} in single quotes: it is a string.`,
  },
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
          report({ at: token, id: 'doubleQuotes' });
      }
      for (const { expression, place, type } of valuesOf(document, prepared)) {
        const value = document.text(expression);
        if (type === 'number' && place === 'quoted') report({ at: expression, id: 'quotedNumber', facts: { value } });
        if (type === 'string' && place === 'bare') report({ at: expression, id: 'bareString', facts: { value } });
      }
    },
  }),
});
