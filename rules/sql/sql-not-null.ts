import { defineRule, loadSqlReader } from '../../src/rule-api.js';
import { hasAttribute } from '../../src/analysis/sql/columns.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-not-null',
  description:
    'Requires every column to be declared `NOT NULL`. A column that may be null needs special care in every comparison. A `PRIMARY KEY` column is so already, and a generated one is left alone.',
  language: 'text',
  messages: { nullable: () => 'Declare this column `NOT NULL`.' },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (weight int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (weight int NOT NULL)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, (column) => {
      if (hasAttribute(column, 'NOT', 'NULL') || hasAttribute(column, 'PRIMARY') || hasAttribute(column, 'AS')) return;
      context.report({ at: column.name, id: 'nullable' });
    }),
});
