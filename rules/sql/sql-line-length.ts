import { defineRule, loadSqlReader, option, type SqlToken } from '../../src/rule-api.js';
import { byLine } from '../../src/analysis/sql/lines.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const CLAUSE = /^(?:FROM|JOIN|WHERE|GROUP|HAVING|ORDER|LIMIT|UNION|SELECT|SET|AND|OR)$/;

export default defineRule({
  name: 'sql-line-length',
  description:
    'Requires a long SQL statement to be broken into lines at its clauses. Each clause can then be read and changed by itself. Only the SQL on a line counts, and rows of data may have any length.',
  language: 'text',
  options: {
    max: option.lineLength(120, 'The most characters of SQL on one line.'),
  },
  messages: {
    tooLong: ({ length, max, definesTable }: { length: number; max: number; definesTable: boolean }) =>
      `Break the statement ${definesTable ? 'after each definition' : 'before its clauses'}: it has ${length} characters on this line, and ${max} are allowed.`,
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
        report({
          at: { start, end },
          id: 'tooLong',
          facts: { length: end - start, max, definesTable: !!statement.table },
        });
      }
    }),
});
