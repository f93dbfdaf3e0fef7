import { defineRule, loadSqlReader, option, quote, quoteWhole } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-table-name',
  description:
    'Requires the name of a new or renamed table to have a given case, form and length. Table names are file names in MySQL, so their case matters on some systems only. Of a name that is partly computed, only the case is checked.',
  language: 'text',
  options: {
    lowerCase: option.boolean(true, 'Allows no capitals.'),
    pattern: option.pattern('', 'What the name must match.'),
    form: option.string('', 'How the message shows that pattern.'),
    maxLength: option.integer(64, 'The most characters. MySQL allows 64.'),
  },
  messages: {
    capitals: () => "Write the table's name in lower case.",
    wrongForm: ({ name, form }: { name: string; form: string }) =>
      `Give ${quote(name)} a name of the form ${quoteWhole(form)}.`,
    tooLong: ({ length, maxLength }: { length: number; maxLength: number }) =>
      `Shorten the table's name from ${length} to at most ${maxLength} characters.`,
  },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE Parcels (id int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (id int)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachTable(context, (table) => {
      const { lowerCase, pattern, form, maxLength } = context.options;
      const name = table.isNew ? table.name : table.newName;
      if (!name) return;
      const { report } = context;
      if (lowerCase && /[A-Z]/.test(name.text.replace(/\{\w+\}/g, ''))) report({ at: name, id: 'capitals' });
      if (name.isComputed) return;
      if (!new RegExp(pattern).test(name.text))
        report({ at: name, id: 'wrongForm', facts: { name: name.text, form: form || pattern } });
      if (name.text.length > maxLength)
        report({ at: name, id: 'tooLong', facts: { length: name.text.length, maxLength } });
    }),
});
