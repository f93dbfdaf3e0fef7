import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { hasAttribute } from '../../src/analysis/sql/columns.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-auto-increment-name',
  description:
    'Requires an auto-increment column to be called `id`, or a word of three or more letters followed by `id`. The key of a table is then known by its name.',
  language: 'text',
  messages: {
    wrongName: ({ name }: { name: string }) => `Call ${quote(name)} \`id\`, or a full word followed by \`id\`.`,
  },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (pid int AUTO_INCREMENT)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (parcelid int AUTO_INCREMENT)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, (column) => {
      const { name } = column;
      if (name.isComputed || !hasAttribute(column, 'AUTO_INCREMENT') || /(?:^|[a-z]{3}_?)id$/i.test(name.text)) return;
      context.report({ at: name, id: 'wrongName', facts: { name: name.text } });
    }),
});
