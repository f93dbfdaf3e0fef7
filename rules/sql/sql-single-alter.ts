import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-single-alter',
  description:
    'Requires the columns of a table to be changed to `char` in one `ALTER TABLE`. Old versions of MySQL turn a `char` back into a `varchar` while the table has another `varchar`.',
  language: 'text',
  messages: {
    secondStatement: ({ name }: { name: string }) =>
      `Turn all the columns of ${quote(name)} into \`char\` in one statement.`,
  },
  example: {
    bad: "<?php\n$sql = 'ALTER TABLE depots MODIFY code char(4); ALTER TABLE depots MODIFY zone char(2)';\n",
    good: "<?php\n$sql = 'ALTER TABLE depots MODIFY code char(4), MODIFY zone char(2)';\n",
  },
  prepare: loadSqlReader,
  create(context) {
    const converted = new Set<string>();
    return eachTable(context, ({ name, columns }) => {
      if (name.isComputed || !columns.some(({ isRedefined, type }) => isRedefined && type.key === 'CHAR')) return;
      if (converted.has(name.text))
        context.report({
          at: name,
          id: 'secondStatement',
          facts: { name: name.text },
        });
      converted.add(name.text);
    });
  },
});
