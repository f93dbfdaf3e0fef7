import { isComment, type PhpFile, type Source, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { linesOfBlock } from './docblock.js';

export const COMMENT_KINDS = [Token.LineComment, Token.BlockComment, Token.DocComment];

/** The lines of a comment without its delimiters. */
export function proseOf(php: PhpFile, token: TokenIndex): string[] {
  if (php.tokens.kind(token) !== Token.LineComment) return linesOfBlock(php, token).map(({ text }) => text);
  return [php.tokens.text(token).replace(/^(?:\/\/+|#+)[ \t]*|(?<![ \t])[ \t]+$/g, '')];
}

/** It speaks to a tool, which may count on its form and its line. */
export const isDirective = (comment: string): boolean =>
  /^[/*#\s]*(?:@?(?:phpcs|linephant):|@(?:codingStandards|codeCoverage|phpstan-|psalm-|phan-|noinspection|formatter:)|NOSONAR|translators:|<\/?editor-fold|(?:end)?region\b)/i.test(
    comment,
  );

export const hasDirective = (comment: string): boolean => comment.split(/[\r\n]+/).some(isDirective);

/** A program reads it: it has a directive, the type of a variable, or an annotation such as `@Route("/")`. */
export const isReadByTools = (comment: string): boolean =>
  hasDirective(comment) || /^[ \t/*]*@(?:var\b|[A-Z][\w\\]*[(\\])/m.test(comment);

/** One line of nothing but a repeated mark. */
export const isDivider = (comment: string): boolean =>
  /^(?:\/\/|#|\/\*\*?)[ \t]*([-=*#~_+/.])(?: ?\1){3}/.test(comment) && /^[-=*#~_+/. \t]+$/.test(comment);

export const isEndOfFileMark = (comment: string): boolean =>
  /^[/*#\s]*(?:EOF|End of file\b.*|Location:.*)[\s*/]*$/i.test(comment);

export const standsAlone = (tokens: Tokens, token: TokenIndex): boolean =>
  tokens.startsLine(token) && tokens.endsLine(token);

/** The line comments that follow each other from this one on; empty unless it is the first of them. */
export function runFrom(tokens: Tokens, first: TokenIndex, belongs: (text: string) => boolean): TokenIndex[] {
  const joins = (token: TokenIndex, line: number): boolean =>
    tokens.kind(token) === Token.LineComment &&
    tokens.line(token) === line &&
    tokens.startsLine(token) &&
    belongs(tokens.text(token));
  const line = tokens.line(first);
  const run: TokenIndex[] = [];
  if (joins(first - 2, line - 1)) return run;
  for (let token = first; joins(token, line + run.length); token += 2) run.push(token);
  return run;
}

/** A comment ends on the line above the token's, or stands anywhere from that line to the last token's. */
export function hasCommentAt({ tokens, source }: PhpFile, first: TokenIndex, last: TokenIndex = first): boolean {
  const line = tokens.line(first);
  // No line that a person writes has more tokens; the bound keeps minified code linear.
  const reach = 200;
  const start = Math.max(first - reach, tokens.at(source.indentEnd(line)));
  const above = tokens.previousVisible(start);
  if (isComment(tokens.kind(above)) && tokens.endLine(above) === line - 1 && !followsCode(tokens, above)) return true;
  const end = Math.min(last + reach, tokens.at(source.lineEnd(tokens.endLine(last))));
  return tokens.hasCommentBetween(start - 1, end + 1);
}

/** Code stands before the comment on its line. An opening tag is no code. */
export function followsCode(tokens: Tokens, comment: TokenIndex): boolean {
  const code = tokens.previous(comment);
  return code >= 0 && tokens.kind(code) !== Token.OpenTag && tokens.endLine(code) === tokens.line(comment);
}

/** It turns checks off or on, or sets their options. */
export const isLinterDirective = (comment: string): boolean => /^[/*#\s]*@?(?:phpcs|linephant):/i.test(comment);

/** In a file that is not UTF-8, the bytes above ASCII do not tell which letters they stand for. */
export const hasKnownLetters = (source: Source, text: string): boolean =>
  source.encoding === 'utf-8' || !/[\x80-\xff]/.test(text);

export const startsInLowerCase = (source: Source, text: string): boolean =>
  /^\p{Ll}/u.test(text) && hasKnownLetters(source, text);
