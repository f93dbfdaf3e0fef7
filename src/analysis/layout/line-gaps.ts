import {
  type Edit,
  isComment,
  plural,
  replace,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../rule-api.js';

/** The token itself, or the first of the comments that stand on lines of their own right above it. */
export function withLeadingComments(tokens: Tokens, token: TokenIndex): TokenIndex {
  for (let first = token; ;) {
    const above = tokens.previousVisible(first);
    if (!isComment(tokens.kind(above)) || !tokens.startsLine(above) || blankLinesAfter(tokens, above) > 0) return first;
    first = above;
  }
}

/** The white space before the token holds a line break. */
export function followsLineBreak(tokens: Tokens, token: TokenIndex): boolean {
  return tokens.kind(token - 1) === Token.Whitespace && tokens.line(token - 1) < tokens.line(token);
}

/** Up to the next token or comment; -1 where that stands on the same line. */
export function blankLinesAfter(tokens: Tokens, token: TokenIndex): number {
  return tokens.line(tokens.nextVisible(token)) - tokens.endLine(token) - 1;
}

/** A message that asks for so many blank lines at a place, such as `above this property`. */
export function describeBlankLines(count: number, place: string): string {
  return `Leave ${count === 0 ? 'no blank line' : `exactly ${plural(count, 'blank line')}`} ${place}.`;
}

export function endsFile(tokens: Tokens, token: TokenIndex): boolean {
  return tokens.kind(tokens.nextVisible(token)) === Token.EndOfFile;
}

/** The end of the token, with the line breaks after it: a review then sees a change to those lines. */
export function spanWithGap(tokens: Tokens, token: TokenIndex): Span {
  const { source } = tokens;
  const nextLine = source.lineStart(tokens.line(tokens.nextVisible(token)));
  return {
    start: Math.max(tokens.start(token), source.indentEnd(tokens.endLine(token))),
    end: Math.max(tokens.end(token), nextLine),
  };
}

/** Starts what follows the token on a new line, below so many blank ones. */
export function setBlankLines(tokens: Tokens, token: TokenIndex, count: number): Edit {
  const { source } = tokens;
  const next = tokens.nextVisible(token);
  const breaks = source.eol.repeat(count + 1);
  return tokens.endsLine(token)
    ? replace({ start: tokens.end(token), end: source.lineStart(tokens.line(next)) }, breaks)
    : replace(tokens.gapAfter(token), breaks + source.indentOf(tokens.line(token)));
}

/** Starts the token on a new line, at the indent of another. */
export function breakBefore(tokens: Tokens, token: TokenIndex, like: TokenIndex): Edit {
  const { source } = tokens;
  return replace(tokens.gapBefore(token), source.eol + source.indentOf(tokens.line(like)));
}
