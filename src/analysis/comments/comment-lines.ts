// The lines of a block comment as they are written, for rules that add or remove whole lines.
import { type PhpFile, shared, type Span, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

/** Empty lines belong to the line above them. */
export interface CommentLine extends Span {
  /** With its indent, asterisk and delimiters, without its line break. */
  readonly text: string;
  /** Where the next line starts. */
  readonly next: number;
  /** An asterisk is followed by text. */
  readonly hasText: boolean;
  /** An asterisk is followed by `@`. */
  readonly hasTag: boolean;
}

const known = shared<PhpFile, Map<TokenIndex, CommentLine[]>>(() => new Map());

export function commentLines(php: PhpFile, token: TokenIndex): readonly CommentLine[] {
  let lines = known(php).get(token);
  if (lines) return lines;
  const offset = php.tokens.start(token);
  lines = Array.from(php.tokens.text(token).matchAll(/([^\r\n]+)[\r\n]*/g), ({ 0: whole, 1: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
    next: offset + index + whole.length,
    hasText: /\*[ \t]*[^ \t]/.test(text) && /[^/* \t]/.test(text),
    hasTag: /\*[ \t]*@/.test(text),
  }));
  known(php).set(token, lines);
  return lines;
}

/** The index of the last line of the first paragraph; -1 if a tag comes first, or the comment closes on that line. */
export function summaryEnd(lines: readonly CommentLine[]): number {
  const first = lines.findIndex(({ hasText }) => hasText);
  if (first < 0 || lines[first].hasTag) return -1;
  const after = lines.findIndex(({ hasText, hasTag }, index) => index > first && (hasTag || !hasText));
  return after < 0 ? -1 : after - 1;
}

/** The index of the last line of the tag that starts on a line. Its text goes on after a single blank line. */
export function tagEnd(lines: readonly CommentLine[], first: number): number {
  const isProse = (index: number): boolean => index < lines.length && lines[index].hasText && !lines[index].hasTag;
  let last = first;
  while (isProse(last + 1) || (isProse(last + 2) && !lines[last + 1].hasTag)) last++;
  return last;
}

/** The comment comes right after the opening tag or a `declare`, where the header of a file is. */
export function isInHeaderPosition(tokens: Tokens, comment: TokenIndex): boolean {
  const before = tokens.previousVisible(comment);
  if (tokens.kind(before) !== Token.Semicolon) return tokens.kind(before) === Token.OpenTag;
  const closer = tokens.previous(before);
  return (
    tokens.kind(closer) === Token.CloseParen && tokens.kind(tokens.previous(tokens.partner(closer))) === Token.Declare
  );
}

/** The comment with its lines, if it has them to itself. */
export function withOwnLines({ tokens, source }: PhpFile, comment: TokenIndex): Span {
  const last = tokens.endLine(comment);
  if (!tokens.startsLine(comment) || !tokens.endsLine(comment) || last === source.lineCount)
    return tokens.span(comment);
  return { start: source.lineStart(tokens.line(comment)), end: source.lineStart(last + 1) };
}

/** The place of a match in a token's text. */
export function spanOfMatch(tokens: Tokens, token: TokenIndex, match: RegExpExecArray): Span {
  const start = tokens.start(token) + match.index;
  return { start, end: start + match[0].length };
}
