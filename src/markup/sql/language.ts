import type { Language, AllowedChange } from '../../text/language.js';
import { plainText, type TextVisitor } from '../../text/plain-text.js';
import { Content } from '../content.js';
import { SqlDocument } from './sql-document.js';

export { readStatements } from './statements.js';

export const sql: Language<SqlDocument, TextVisitor> = {
  parse: (source) => new SqlDocument(source),
  walk: plainText.walk,
  sameMeaning: (before, after, allowed) => contentOf(before, allowed).equals(contentOf(after, allowed)),
};

/** Only the white space between tokens and the case of keywords say nothing. */
function contentOf({ source, lexed, statements }: SqlDocument, allowed: ReadonlySet<AllowedChange>): Content {
  const content = new Content(source, allowed);
  const keywords = new Set(statements.flatMap((statement) => [...statement.keywords]));
  // As JSON, since a line break in a string is data and may not change its form.
  for (const token of lexed.tokens) content.exact(keywords.has(token) ? token.key : JSON.stringify(token.text));
  content.exact(JSON.stringify(source.text.slice(lexed.lostAt)));
  for (const { start, end } of lexed.comments) content.comment(source.text.slice(start, end));
  return content;
}
