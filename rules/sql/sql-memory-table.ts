import { defineRule, loadSqlReader } from '../../src/rule-api.js';
import { eachTable } from '../../src/analysis/sql/queries.js';

const ADDRESS = /(?:^|_|last|reg|user|client|remote|login|online|visitor|host|server|post)ip(?:_?addr(?:ess)?|v4)?$/i;
const SHORTEST_TEXT = '255.255.255.255'.length;

export default defineRule({
  name: 'sql-memory-table',
  description:
    'Requires an IP address to be stored as a number in a `MEMORY` or `HEAP` table. Every row there takes its full width in memory.',
  language: 'text',
  heuristic: true,
  messages: { addressAsText: () => 'Store the address as a number: this table is kept in memory.' },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE visits (ip char(15)) ENGINE=HEAP';\n",
    good: "<?php\n$sql = 'CREATE TABLE visits (ip int UNSIGNED) ENGINE=HEAP';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachTable(context, ({ columns, options }) => {
      if (!options.some(({ key }) => key === 'MEMORY' || key === 'HEAP')) return;
      for (const { name, type, size = 0 } of columns) {
        if (!type.key.endsWith('CHAR') || size < SHORTEST_TEXT || !ADDRESS.test(name.text)) continue;
        context.report({ at: name, id: 'addressAsText' });
      }
    }),
});
