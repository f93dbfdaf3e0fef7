import { defineRule, loadSqlReader, option } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-fixed-length',
  description:
    'Requires `char` where only a few short `varchar` columns keep the rows of a table from having a fixed length. MyISAM reads and repairs fixed-length rows faster.',
  language: 'text',
  options: {
    max: option.integer(32, 'The longest `varchar` that counts as short.'),
  },
  messages: { shortVarchar: () => 'Use `char`, so that the rows of this table have a fixed length.' },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE depots (code varchar(4))';\n",
    good: "<?php\n$sql = 'CREATE TABLE depots (code char(4))';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachTable(context, ({ isNew, columns }) => {
      const varying = columns.filter(({ type }) => /^VAR|TEXT$|BLOB$|^JSON$/.test(type.key));
      const areShort = varying.every(
        ({ type, size = Infinity }) => type.key === 'VARCHAR' && size <= context.options.max,
      );
      if (!isNew || !areShort) return;
      for (const { type } of varying) context.report({ at: type, id: 'shortVarchar' });
    }),
});
