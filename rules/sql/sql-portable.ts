import { defineRule, loadSqlReader, type SqlStatement } from '../../src/rule-api.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const STORED: Readonly<Record<string, string>> = {
  VIEW: 'views',
  TRIGGER: 'triggers',
  PROCEDURE: 'stored procedures',
  FUNCTION: 'stored functions',
};

function featureAt({ verb, tokens, table }: SqlStatement, index: number): string | undefined {
  const { key, depth } = tokens[index];
  const before = tokens[index - 1]?.key;
  if (index === 0) return { WITH: '`WITH`', CALL: STORED.PROCEDURE }[key];
  if (key === 'OVER' && before === ')') return 'window functions';
  if (key === 'SELECT' && before === '(' && index > 1 && !/^(?:UNION|ALL)$/.test(tokens[index - 2].key))
    return 'subqueries';
  const namesTheKind = verb === 'CREATE' && !table && depth === 0 && !/^(?:INDEX|ON|DATABASE)$/.test(before);
  return namesTheKind ? STORED[key] : undefined;
}

export default defineRule({
  name: 'sql-portable',
  description:
    'Forbids subqueries, `WITH`, window functions, views, triggers and stored routines. The application then runs on every MySQL since 3.23.',
  language: 'text',
  messages: {
    newerFeature: ({ feature }: { feature: string }) => `Do not use ${feature}, which older versions of MySQL lack.`,
  },
  example: {
    bad: "<?php\n$sql = 'SELECT * FROM parcels WHERE depotid IN (SELECT depotid FROM depots)';\n",
    good: "<?php\n$sql = 'SELECT p.* FROM parcels p, depots d WHERE p.depotid = d.depotid';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, (statement) => {
      for (const [index, token] of statement.tokens.entries()) {
        const feature = featureAt(statement, index);
        if (feature) return context.report({ at: token, id: 'newerFeature', facts: { feature } });
      }
    }),
});
