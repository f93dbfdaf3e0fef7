import { defineRule, loadSqlReader, option, quote, quoteWhole } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-table-name',
  description:
    'Checks the name that a table gets when it is created or renamed. Of a name that is partly computed, only the case is checked.',
  language: 'text',
  options: {
    lowerCase: option.boolean(true, 'Allows no capitals.'),
    pattern: option.pattern('', 'What the name must match.'),
    form: option.string('', 'How the message shows that pattern.'),
    maxLength: option.integer(64, 'The most characters. MySQL allows 64.'),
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
      const report = (message: string): void => context.report({ at: name, message });
      if (lowerCase && /[A-Z]/.test(name.text.replace(/\{\w+\}/g, ''))) report("Write the table's name in lower case.");
      if (name.isComputed) return;
      if (!new RegExp(pattern).test(name.text))
        report(`Give ${quote(name.text)} a name of the form ${quoteWhole(form || pattern)}.`);
      if (name.text.length > maxLength)
        report(`Shorten the table's name from ${name.text.length} to at most ${maxLength} characters.`);
    }),
});
