import { defineRule, loadSqlReader, option, quote } from '../../src/rule-api.js';
import { eachStatement } from '../../src/analysis/sql/queries.js';

const SETTING = /^(?:CHARSET|SET|NAMES|COLLATE)$/;

export default defineRule({
  name: 'sql-charset',
  description:
    'Forbids some character sets and their collations for tables, columns and connections. Text that a character set cannot hold is lost when it is stored.',
  language: 'text',
  options: {
    forbidden: option.list(['latin1'], 'The character sets, in lower case.'),
  },
  messages: {
    forbidden: ({ charset }: { charset: string }) =>
      `Use a character set that fits the text, such as \`utf8\`, not ${quote(charset)}.`,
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
          id: 'forbidden',
          facts: { charset },
        });
        if (tokens[index + 1]?.key === 'COLLATE') return;
      }
    }),
});
