import { defineRule, loadSqlReader, option, type SqlToken } from '../../src/rule-api.js';
import { byLine } from '../../src/analysis/sql/lines.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const CLAUSE = /^(?:FROM|JOIN|WHERE|GROUP|HAVING|ORDER|LIMIT|UNION|SELECT|SET|AND|OR)$/;

export default defineRule({
  name: 'sql-line-length',
  description:
    'Breaks a long SQL statement into lines at its clauses. Only the SQL on a line counts, and rows of data may be as long as they are.',
  language: 'text',
  options: {
    max: option.integer(120, 'The most characters of SQL on one line.'),
  },
  example: {
    options: { max: 30 },
    bad: "<?php\n$sql = 'SELECT weight FROM parcels WHERE depot = 4';\n",
    good: "<?php\n$sql = 'SELECT weight FROM parcels\n\tWHERE depot = 4';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, (statement) => {
      const {
        source,
        options: { max },
        report,
      } = context;
      for (const tokens of byLine(source, statement.tokens)) {
        const { start } = tokens[0];
        const end = Math.min(tokens.at(-1)!.end, source.lineEnd(source.lineAt(start)));
        if (end - start <= max) continue;
        const isBreak = (token: SqlToken): boolean => {
          if (statement.table) return token.key === ',' && token.depth <= 1 && token.end < end;
          return token.key === 'VALUES' ? end - token.start <= max : CLAUSE.test(token.key);
        };
        if (!tokens.slice(1).some(isBreak)) continue;
        const places = statement.table ? 'after each definition' : 'before its clauses';
        report({
          at: { start, end },
          message: `Break the statement ${places}: it has ${end - start} characters on this line, and ${max} are allowed.`,
        });
      }
    }),
});
