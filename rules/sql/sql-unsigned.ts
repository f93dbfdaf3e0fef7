import { defineRule, loadSqlReader } from '../../src/rule-api.js';
import { hasAttribute, SWITCH_NAME } from '../../src/analysis/sql/columns.js';
import { eachColumn } from '../../src/analysis/sql/queries.js';

const ID = /(?<!pa|val|vo|^gr|hybr|liqu|rap|sol|forb|^b|^m)id$/i;
const COUNTER =
  /(?:(?<!dis|ac)count|counter|quantity|qty|nums?|size|width|height|length)$|^(?:num(?:ber)?(?:_|$)|age$)/i;
const THINGS_COUNTED = new RegExp(
  `(?:${`answers articles attachments attempts bytes clicks comments digests downloads favorites files followers hits items
  likes logins members messages orders pages photos plays posts reads replies reviews sales shares threads times topics
  users views visitors visits votes`.replace(/\s+/g, '|')})$`,
  'i',
);
/** Unix times of what the program itself has seen. A birthday may lie before 1970. */
const MOMENT = /^(?:add|create|edit|input|last\w*|login|post|reg|update)_?(?:time|date)$|^dateline$/i;
const NEVER_NEGATIVE = [ID, COUNTER, THINGS_COUNTED, MOMENT];

export default defineRule({
  name: 'sql-unsigned',
  description:
    'Requires `UNSIGNED` on an integer column that is auto-increment, or named as an id, a counter, a size or the time of an event. It doubles the range of a value that is never negative. A column with a negative default is left alone.',
  language: 'text',
  heuristic: true,
  messages: { signed: () => 'Declare this column `UNSIGNED`: it holds no negative number.' },
  example: {
    bad: "<?php\n$sql = 'CREATE TABLE parcels (depotid int)';\n",
    good: "<?php\n$sql = 'CREATE TABLE parcels (depotid int UNSIGNED)';\n",
  },
  prepare: loadSqlReader,
  create: (context) =>
    eachColumn(context, (column) => {
      const { name, type, attributes } = column;
      if (!/INT(?:EGER)?$/.test(type.key) || type.key === 'POINT' || SWITCH_NAME.test(name.text)) return;
      if (hasAttribute(column, 'UNSIGNED') || hasAttribute(column, 'ZEROFILL')) return;
      if (attributes.some(({ text }, index) => attributes[index - 1]?.key === 'DEFAULT' && /^['"]?-/.test(text)))
        return;
      if (!hasAttribute(column, 'AUTO_INCREMENT') && !NEVER_NEGATIVE.some((kind) => kind.test(name.text))) return;
      context.report({ at: name, id: 'signed' });
    }),
});
