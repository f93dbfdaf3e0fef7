import { defineRule, loadSqlReader, option, plural } from '../../src/rule-api.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';
import { HOLE } from '../../src/analysis/sql/spelling.js';

export default defineRule({
  name: 'sql-table-aliases',
  description:
    'Requires a short alias for each table in a statement that joins several. Full table names before every column make the statement hard to read.',
  language: 'text',
  options: {
    maxLength: option.integer(2, 'The most characters of an alias.'),
  },
  messages: {
    noShortAlias: ({ maxLength }: { maxLength: number }) =>
      `Give each table of this statement an alias of at most ${plural(maxLength, 'letter')}.`,
  },
  example: {
    bad: "<?php\n$sql = 'SELECT * FROM parcels JOIN depots USING (depotid)';\n",
    good: "<?php\n$sql = 'SELECT * FROM parcels p JOIN depots d USING (depotid)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, ({ sources }) => {
      const {
        source,
        options: { maxLength },
        report,
      } = context;
      for (const joined of sources.filter(({ length }) => length > 1)) {
        // A name that is computed as a whole may bring its alias along, unless it is a constant.
        const fault = joined.find(({ table, alias }) =>
          alias
            ? !alias.isComputed && alias.text.length > maxLength
            : table.text === HOLE
              ? /^[A-Z][A-Z\d_]*$/.test(source.text.slice(table.start, table.end))
              : table.text.length > maxLength,
        );
        if (!fault) continue;
        report({
          at: fault.alias ?? fault.table,
          id: 'noShortAlias',
          facts: { maxLength },
        });
      }
    }),
});
