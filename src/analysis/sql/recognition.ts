// Tells SQL from prose that starts with the same words, without a parser.

const OPENINGS = [
  String.raw`SELECT\s[^]{1,4000}?\bFROM\s+\S`,
  String.raw`SELECT\s+(?:\w+\(|@)`,
  String.raw`(?:INSERT|REPLACE)\s+(?:(?:IGNORE|DELAYED|LOW_PRIORITY)\s+)*INTO\s+[^\s(]+\s*(?:\(|VALUES\b|SET\s|SELECT\s|\uFFFC)`,
  String.raw`UPDATE\s[^]{1,400}?\sSET\s+(?:\S+\s*=|\uFFFC)`,
  String.raw`DELETE\s+(?:[\w.*,]+\s+){0,3}FROM\s+\S`,
  String.raw`CREATE\s+(?:TEMPORARY\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?[^\s(]+\s*(?:\(|LIKE\s|AS\s|SELECT\s|\uFFFC|$)`,
  String.raw`CREATE\s+(?:OR\s+REPLACE\s+|UNIQUE\s+)?(?:VIEW|TRIGGER|PROCEDURE|FUNCTION|INDEX)\s+[^\s(]+\s*(?:\(|AS\s|ON\s|BEFORE\s|AFTER\s)`,
  String.raw`ALTER\s+TABLE\s+\S+\s+(?:ADD|ALTER|CHANGE|CONVERT|DEFAULT|DROP|ENGINE|MODIFY|RENAME)\b`,
  String.raw`(?:DROP|TRUNCATE|OPTIMIZE|REPAIR)\s+TABLE\s+(?:IF\s+EXISTS\s+)?\S+\s*(?:,|$)`,
  String.raw`LOCK\s+TABLES?\s+\S+\s+(?:READ|WRITE)\b`,
  String.raw`EXPLAIN\s+SELECT\s`,
  String.raw`CALL\s+\w+\([^()]*\)\s*;?$`,
  String.raw`SHOW\s+(?:FULL\s+)?(?:TABLES|COLUMNS|FIELDS|INDEX|KEYS|VARIABLES|(?:TABLE\s+)?STATUS|CREATE\s+TABLE)\b`,
  String.raw`SET\s+(?:NAMES\s|CHARACTER\s+SET\s|\w+\s*=)`,
  String.raw`WITH\s+(?:RECURSIVE\s+)?\w+\s*(?:\([\w\s,]*\)\s*)?AS\s*\(`,
];
const OPENING = new RegExp(String.raw`^[\s(]*(?:${OPENINGS.join('|')})`, 'i');
const IN_CAPITALS = /^[\s(]*[A-Z]{3}/;

/** The words that open those statements, as a pattern. */
export const VERB = `(?:${[...new Set(OPENINGS.flatMap((each) => /^[A-Z(?:|]+/.exec(each)![0].match(/[A-Z]+/g)!))].join('|')})`;

const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`/g;
const PROSE =
  /(?:^|\s)(?:(?:the|your|these|those|this|please)\s+[a-z]|an?\s+(?!(?:from|where|on|set|left|right|inner|cross|join|order|group|limit|using|as|and|or|in|is|like|not|between|asc|desc|having|union)\b)[a-z]+(?:\s|$))|(?:[a-z][.?!:]|\.\.\.)\s*$|[a-z]\.\s+[a-z]|<\/[a-z]/i;
const MARKS =
  /[*=`]|[a-z][_.][a-z]|\w\((?!s\))|\w,\s*\w+\s+from\s|\b(?:(?:order|group)\s+by|limit\s+\d|values\s*\(|if\s+(?:not\s+)?exists|(?:int|char|varchar)\s*[(,)]|set\s+names\s+['"]?(?:utf|gb|latin|big))|\bwhere\s+\w+\s*(?:[<>]|in\s*\(|like\s|is\s+(?:not\s+)?null)/i;

/**
 * "Select items from list" is a valid statement, so outside capitals it takes a sign that prose does not have.
 * @param isExpected The text goes to a database, or into a variable that is named for a query.
 */
export function isQueryText(text: string, isExpected: boolean = false): boolean {
  if (!OPENING.test(text)) return false;
  const bare = text.replace(QUOTED, '`');
  if (PROSE.test(bare)) return false;
  if (isExpected || IN_CAPITALS.test(text)) return true;
  // A shell and a log also say `set limit=5`, and a message `call init()`.
  return MARKS.test(text) && !/^\s*(?:call\s|set\s+(?!names\s|sql_mode))/i.test(text);
}
