import { defineRule, loadSqlReader } from '../../src/rule-api.js';
import { hasAttribute, SWITCH_NAME } from '../../src/analysis/sql/columns.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-switch-column',
  description:
    'Requires a switch, named `is...`, `enable...` or `disabled`, to be a signed `tinyint(1)` or an `enum`. That takes one byte, and leaves room for a state such as -1.',
  language: 'text',
  heuristic: true,
  messages: { wrongType: () => 'Make this switch a `tinyint(1)` without `UNSIGNED`, or an `enum`.' },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (isfragile int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (isfragile tinyint(1))';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, (column) => {
      const { name, type, size = 1 } = column;
      if (
        !SWITCH_NAME.test(name.text) ||
        /^(?:ENUM|BOOL|DATE|TIME)/.test(type.key) ||
        /(?:time|date|_at|_by)$/i.test(name.text)
      )
        return;
      if (type.key === 'TINYINT' && size === 1 && !hasAttribute(column, 'UNSIGNED')) return;
      context.report({ at: name, id: 'wrongType' });
    }),
});
