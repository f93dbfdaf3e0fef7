import { defineRule, loadSqlReader, quote } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-single-alter',
  description:
    'Turns the columns of a table into `char` in one `ALTER TABLE`. Old versions of MySQL turn a `char` back into a `varchar` while the table has another.',
  language: 'text',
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
          message: `Turn all the columns of ${quote(name.text)} into \`char\` in one statement.`,
        });
      converted.add(name.text);
    });
  },
});
