import { defineRule, loadSqlReader, option, quote } from '../../src/rule-api.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const SETTING = /^(?:CHARSET|SET|NAMES|COLLATE)$/;

export default defineRule({
  name: 'sql-charset',
  description:
    'Keeps tables, columns and connections out of a character set that cannot hold their text, and out of its collations.',
  language: 'text',
  options: {
    forbidden: option.list(['latin1'], 'The character sets, in lower case.'),
  },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE depots (id int) CHARSET=latin1';\n",
    good: "<?php\n$sql = 'CREATE TABLE depots (id int) CHARSET=utf8';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachStatement(context, ({ tokens }) => {
      for (const [index, token] of tokens.entries()) {
        const setting = tokens[index - (tokens[index - 1]?.key === '=' ? 2 : 1)];
        if (!setting || !SETTING.test(setting.key)) continue;
        const [charset] = token.text.replace(/['"`]/g, '').toLowerCase().split('_');
        if (!context.options.forbidden.includes(charset) || tokens[index + 1]?.key === '=') continue;
        context.report({
          at: token,
          message: `Use a character set that fits the text, such as \`utf8\`, not ${quote(charset)}.`,
        });
        if (tokens[index + 1]?.key === 'COLLATE') return;
      }
    }),
});
