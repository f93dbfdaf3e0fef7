import { defineRule, loadSqlReader, option, quote } from '../../src/rule-api.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-column-name',
  description: 'Names columns in lower case.',
  language: 'text',
  options: {
    underscores: option.boolean(true, 'Allows underscores between words. Otherwise they get a warning.'),
  },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (Weight int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (weight int)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, ({ name }) => {
      const { options, report } = context;
      if (name.isComputed) return;
      if (/[A-Z]/.test(name.text)) report({ at: name, message: `Write the column ${quote(name.text)} in lower case.` });
      if (options.underscores || !/[^_]_+[^_]/.test(name.text)) return;
      report({ at: name, message: `Run the words of ${quote(name.text)} together.`, advisory: true });
    }),
});
