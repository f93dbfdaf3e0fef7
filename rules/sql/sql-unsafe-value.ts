import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { type Value, valuesOf } from '../../src/analysis/sql/values.js';

/** `intval()` is advised only where a number can be right. */
function adviceFor({ place, isPattern }: Value, value: string): string | undefined {
  switch (place) {
    case 'bare':
      return isPattern
        ? `Put ${value} in single quotes`
        : `Pass ${value} through \`intval()\`, or put it in single quotes if it is text`;
    case 'number':
      return `Pass ${value} through \`intval()\``;
    case 'list':
      return `Split ${value} into its items, and cast each number and quote each string`;
    case 'code':
      return `Check ${value} against a list of allowed values with \`in_array()\``;
    default:
      return undefined;
  }
}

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
      for (const value of valuesOf(document, prepared)) {
        const at = value.expression;
        const text = quote(document.text(at));
        const advice = value.isFromRequest && adviceFor(value, text);
        if (value.isUnescaped) {
          report({ at, message: `Escape ${text} again with \`addslashes()\`: its slashes were stripped.` });
        } else if (advice) report({ at, message: `${advice}: it comes from the request, and stands without quotes.` });
      }
    },
  }),
});
