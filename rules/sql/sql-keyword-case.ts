import { defineRule, loadSqlReader, quote, replace } from '../../src/rule-api.js';
import { byLine } from '../../src/analysis/sql/lines.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const MOST_LISTED = 4;

export default defineRule({
  name: 'sql-keyword-case',
  description:
    'Writes the keywords and functions of SQL in capitals. Column types may be in either case. A PHP string gets no fix, since its value would change.',
  language: 'text',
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
        const words = [...new Set(tokens.map(({ key }) => quote(key)))];
        const listed =
          words.slice(0, MOST_LISTED).join(', ') + (words.length > MOST_LISTED ? ' and the other keywords' : '');
        const isInString = document.regionAt(tokens[0].start) === 'literal';
        report({
          at: { start: tokens[0].start, end: tokens.at(-1)!.end },
          message: `Write ${listed} in capitals.`,
          fix: isInString ? undefined : () => tokens.map((token) => replace(token, token.key)),
        });
      }
    }),
});
