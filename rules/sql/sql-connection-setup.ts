import { defineRule, type Node, type PhpFile } from '../../src/rule-api.js';
import { calledFunction } from '../../src/analysis/calls.js';

const CONNECTS = /^(?:mysql_p?connect|mysqli_(?:real_)?connect)$/;
const SETTINGS = [
  {
    sign: /\bSET\s+(?:NAMES|CHARACTER[\s_]SET)|set_charset\s*\(|mysql:[^'"]*charset=/gi,
    id: 'noCharset',
  },
  {
    sign: /\bsql_mode\s*=/gi,
    id: 'noSqlMode',
  },
] as const;

function isInCode(php: PhpFile, sign: RegExp): boolean {
  return [...php.source.text.matchAll(sign)].some(({ index }) => php.regionAt(index) !== 'comment');
}

export default defineRule({
  name: 'sql-connection-setup',
  description:
    'Requires a file that opens a connection to MySQL to set its character set and its SQL mode. Each server has its own defaults for both.',
  language: 'php',
  messages: {
    noCharset: () => 'Name the character set of this connection with `SET NAMES`.',
    noSqlMode: () => "Set the SQL mode of this connection with `SET sql_mode=''`: each server has its own default.",
  },
  example: {
    bad: '<?php\n$db = new mysqli($host);\n',
    good: '<?php\n$db = new mysqli($host);\n$db->query("SET NAMES utf8, sql_mode=\'\'");\n',
  },
  create({ document, report }) {
    let connection: Node | undefined;
    return {
      nodes: {
        call(call) {
          if (CONNECTS.test(calledFunction(document, call))) connection ??= call.callee;
        },
        new({ class: name, arguments: given }) {
          if (name.kind !== 'name' || !given) return;
          const isPdo = /^\\?pdo$/i.test(name.name) && /^\(\s*['"]mysql:/.test(document.text(given));
          if (isPdo || /^\\?mysqli$/i.test(name.name)) connection ??= name;
        },
      },
      file() {
        if (!connection) return;
        for (const { sign, id } of SETTINGS) if (!isInCode(document, sign)) report({ at: connection, id });
      },
    };
  },
});
