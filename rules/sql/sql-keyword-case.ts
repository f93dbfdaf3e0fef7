import { defineRule, loadSqlReader, quote, replace } from '../../src/rule-api.js';
import { byLine } from '../../src/analysis/sql/lines.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const MOST_LISTED = 4;

export default defineRule({
  name: 'sql-keyword-case',
  description:
    'Requires the keywords and functions of SQL to be in capitals. They then stand out from the names of tables and columns. Column types may be in either case. A PHP string gets no fix, since its value would change.',
  language: 'text',
  messages: {
    notCapitals: ({ words }: { words: readonly string[] }) => {
      const listed = words
        .slice(0, MOST_LISTED)
        .map((word) => quote(word))
        .join(', ');
      return `Write ${listed}${words.length > MOST_LISTED ? ' and the other keywords' : ''} in capitals.`;
    },
  },
  example: {
    language: 'sql',
    bad: 'select max(weight) from parcels;\n',
    good: 'SELECT MAX(weight) FROM parcels;\n',
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, ({ keywords }) => {
      const { document, source, report } = context;
      const faults = [...keywords].filter(({ text, key }) => text !== key);
      for (const tokens of byLine(source, faults)) {
        const words = [...new Set(tokens.map(({ key }) => key))];
        const isInString = document.regionAt(tokens[0].start) === 'literal';
        report({
          at: { start: tokens[0].start, end: tokens.at(-1)!.end },
          id: 'notCapitals',
          facts: { words },
          fix: isInString ? undefined : () => tokens.map((token) => replace(token, token.key)),
        });
      }
    }),
});
