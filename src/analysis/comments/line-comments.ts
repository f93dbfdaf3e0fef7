// Comments that start with `//`, read as paragraphs of prose.
import { Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { isLinterDirective } from './comment-text.js';

/** It follows `}`, `};` or `},` on their line, as `// end if` does. */
export function labelsBlockEnd(tokens: Tokens, comment: TokenIndex): boolean {
  const before = tokens.previousVisible(comment);
  if (tokens.endLine(before) !== tokens.line(comment)) return false;
  const isSeparator = tokens.kind(before) === Token.Semicolon || tokens.kind(before) === Token.Comma;
  return tokens.kind(isSeparator ? tokens.previousVisible(before) : before) === Token.CloseBrace;
}

/** A `//` comment that is neither a label nor a directive. */
export function isProseLine(tokens: Tokens, token: TokenIndex): boolean {
  return (
    tokens.kind(token) === Token.LineComment &&
    tokens.source.text[tokens.start(token)] === '/' &&
    !isLinterDirective(tokens.text(token)) &&
    !labelsBlockEnd(tokens, token)
  );
}

const continuesParagraph = (tokens: Tokens, token: TokenIndex): boolean =>
  isProseLine(tokens, token - 2) && tokens.line(token) === tokens.line(token - 2) + 1 && isProseLine(tokens, token);

/** The lines of prose that follow each other from this one on; empty unless it is the first. That one may follow code. */
export function paragraphFrom(tokens: Tokens, first: TokenIndex): TokenIndex[] {
  if (!isProseLine(tokens, first) || continuesParagraph(tokens, first)) return [];
  const lines = [first];
  for (let token = first + 2; continuesParagraph(tokens, token); token += 2) lines.push(token);
  return lines;
}
