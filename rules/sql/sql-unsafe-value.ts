import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { type Value, valuesOf } from '../../src/analysis/sql/values.js';

interface Unquoted {
  readonly value: string;
  readonly place: Exclude<Value['place'], 'quoted' | 'part'>;
  readonly isPattern: boolean;
}

/** `intval()` is advised only where a number can be right. */
function adviceFor({ value, place, isPattern }: Unquoted): string {
  const code = quote(value);
  switch (place) {
    case 'bare':
      return isPattern
        ? `Put ${code} in single quotes`
        : `Pass ${code} through \`intval()\`, or put it in single quotes if it is text`;
    case 'number':
      return `Pass ${code} through \`intval()\``;
    case 'list':
      return `Split ${code} into its items, and cast each number and quote each string`;
    case 'code':
      return `Check ${code} against a list of allowed values with \`in_array()\``;
  }
}

export default defineRule({
  name: 'sql-unsafe-value',
  description:
    'Forbids request data in a query without quotes, and a value that reaches a query after `stripslashes()`. Both allow SQL injection, even where all request data is escaped on arrival. The rule is for such applications, and does not find every injection.',
  language: 'php',
  messages: {
    unescaped: ({ value }: { value: string }) =>
      `Escape ${quote(value)} again with \`addslashes()\`: its slashes were stripped.`,
    unquoted: (facts: Unquoted) => `${adviceFor(facts)}: it comes from the request, and has no quotes around it.`,
  },
  example: {
    bad: '<?php\n$id = $_GET[\'id\'];\n$sql = "DELETE FROM parcels WHERE id = $id";\n',
    good: '<?php\n$id = intval($_GET[\'id\']);\n$sql = "DELETE FROM parcels WHERE id = $id";\n',
  },
  prepare: loadSqlReader,
  create: ({ document, prepared, report }) => ({
    file() {
      for (const { expression: at, place, isPattern, isUnescaped, isFromRequest } of valuesOf(document, prepared)) {
        const value = document.text(at);
        if (isUnescaped) report({ at, id: 'unescaped', facts: { value } });
        else if (isFromRequest && place !== 'quoted' && place !== 'part')
          report({ at, id: 'unquoted', facts: { value, place, isPattern } });
      }
    },
  }),
});
