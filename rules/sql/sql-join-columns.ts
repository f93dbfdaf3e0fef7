import { defineRule, loadSqlReader, quote, type SqlSource } from '../../src/rule-api.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

export default defineRule({
  name: 'sql-join-columns',
  description:
    'Requires the columns that link two tables to have the same name in both. The link is then clear from the names. A table that is joined to itself is left alone.',
  language: 'text',
  messages: {
    differentNames: ({ one, other }: { one: string; other: string }) =>
      `Give ${quote(one)} and ${quote(other)} the same name, since they link two tables.`,
  },
  example: {
    bad: "<?php\n$sql = 'SELECT * FROM parcels p JOIN depots d ON p.home = d.depotid';\n",
    good: "<?php\n$sql = 'SELECT * FROM parcels p JOIN depots d ON p.depotid = d.depotid';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, ({ tokens, sources }) => {
      const tables = new Map(sources.flat().map(({ table, alias }) => [(alias ?? table).text, table]));
      const nameAt = (index: number): string => tokens[index].text.replaceAll('`', '');
      // Computed names all read alike, so their code tells them apart.
      const spelled = (table: SqlSource['table']): string =>
        table.isComputed ? context.source.text.slice(table.start, table.end) : table.text;
      let isCondition = false;
      tokens.forEach(({ key }, index) => {
        if (/^(?:ON|WHERE|SET|SELECT|UPDATE)$/.test(key)) isCondition = key === 'ON' || key === 'WHERE';
        if (key !== '=' || !isCondition || tokens[index - 2]?.key !== '.' || tokens[index + 2]?.key !== '.') return;
        if (index < 3 || index + 3 >= tokens.length) return;
        const [left, right] = [tables.get(nameAt(index - 3)), tables.get(nameAt(index + 1))];
        const [one, other] = [nameAt(index - 1), nameAt(index + 3)];
        if (
          !left ||
          !right ||
          spelled(left) === spelled(right) ||
          !/^\w+$/.test(one + other) ||
          one.toLowerCase() === other.toLowerCase()
        )
          return;
        context.report({
          at: { start: tokens[index - 3].start, end: tokens[index + 3].end },
          id: 'differentNames',
          facts: { one, other },
        });
      });
    }),
});
