import { isComment, isKeyword, type PhpFile, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { followsLineBreak } from './line-gaps.js';
import { opensInstantiation } from '../indent/line-indents.js';

const LIST_KEYWORDS: ReadonlySet<Token> = new Set([Token.List, Token.Function, Token.Fn, Token.Use, Token.Class]);

/** Arguments, parameters, or an expression in parentheses; not what follows a keyword such as `if` or `isset`. */
export function opensList(php: PhpFile, opener: TokenIndex): boolean {
  const before = php.tokens.kind(php.tokens.previous(opener));
  if (isKeyword(before)) return LIST_KEYWORDS.has(before);
  if (before === Token.Identifier) return true;
  return !opensInstantiation(php, opener) && php.ownerOf(opener).kind !== 'intersectionType';
}

/** The tokens of a kind between a pair of brackets, and in no pair inside it. */
export function directTokens(tokens: Tokens, opener: TokenIndex, kind: Token): TokenIndex[] {
  const found: TokenIndex[] = [];
  const closer = tokens.partner(opener);
  for (let token = opener + 1; token < closer; token = Math.max(token, tokens.partner(token)) + 1)
    if (tokens.kind(token) === kind) found.push(token);
  return found;
}

/** A line ends right after the opener or a comma, or right before the closer. A comment with no space does not count. */
export function breaksBetweenItems(tokens: Tokens, opener: TokenIndex, commas: readonly TokenIndex[]): boolean {
  let first = opener;
  let last = tokens.partner(opener);
  while (isComment(tokens.kind(first + 1))) first++;
  while (isComment(tokens.kind(last - 1))) last--;
  return followsLineBreak(tokens, last) || [first, ...commas].some((token) => followsLineBreak(tokens, token + 2));
}
