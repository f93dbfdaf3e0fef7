// Comments such as `//end if`, which name what a closing brace ends.
import { type Edit, insert, isComment, replace, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { isLinterDirective } from './comment-text.js';

/** A comment that may be meant as a label. A docblock belongs to the code below it. */
export const mayBeLabel = (tokens: Tokens, token: TokenIndex): boolean =>
  isComment(tokens.kind(token)) && tokens.kind(token) !== Token.DocComment && !isLinterDirective(tokens.text(token));

export const isLabel = (tokens: Tokens, token: TokenIndex, label: string): boolean =>
  isComment(tokens.kind(token)) && tokens.text(token).trimEnd() === label;

/** Writes the label right after a token that ends its line. It replaces another label, but no other comment. */
export function setLabel(tokens: Tokens, last: TokenIndex, label: string): Edit | undefined {
  const next = tokens.nextVisible(last);
  const isOldLabel = mayBeLabel(tokens, next) && /^[/*# \t]+end\b(?:[ \t]+\S+)?[ \t*/]*$/i.test(tokens.text(next));
  if (/[\r\n]|\?>/.test(label) || !/^(?:\/\/|#|\/\*)/.test(label)) return undefined;
  if (tokens.endsLine(last) && !isLabel(tokens, next, label)) return insert(tokens.end(last), label);
  if ((!isOldLabel && !isLabel(tokens, next, label)) || !tokens.endsLine(next)) return undefined;
  return replace({ start: tokens.end(last), end: tokens.end(next) }, label);
}
