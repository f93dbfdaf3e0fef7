import { defineRule, loadSqlReader } from '../../src/rule-api.js';
import { hasAttribute } from '../../src/analysis/sql/columns.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-not-null',
  description:
    'Declares every column `NOT NULL`. A column that is declared `PRIMARY KEY` is so already, and a generated one passes.',
  language: 'text',
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (weight int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (weight int NOT NULL)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, (column) => {
      if (hasAttribute(column, 'NOT', 'NULL') || hasAttribute(column, 'PRIMARY') || hasAttribute(column, 'AS')) return;
      context.report({ at: column.name, message: 'Declare this column `NOT NULL`.' });
    }),
});
