import { defineRule, loadSqlReader, option, quote } from '../../src/rule-api.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-column-name',
  description: 'Requires column names in lower case. They become array keys in PHP, where the case matters.',
  language: 'text',
  options: {
    underscores: option.boolean(true, 'Allows underscores between words. Otherwise they get a warning.'),
  },
  messages: {
    capitals: ({ name }: { name: string }) => `Write the column ${quote(name)} in lower case.`,
    underscores: ({ name }: { name: string }) => `Write ${quote(name)} without underscores.`,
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
      if (/[A-Z]/.test(name.text)) report({ at: name, id: 'capitals', facts: { name: name.text } });
      if (options.underscores || !/[^_]_+[^_]/.test(name.text)) return;
      report({ at: name, id: 'underscores', facts: { name: name.text }, advisory: true });
    }),
});
