import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';

/** Newer keywords are names in older code, so each counts as a keyword only where its own syntax follows. */
export function demoteSoftKeywords(tokens: Tokens): void {
  for (const token of tokens.ofKind(Token.Enum, Token.Match, Token.Fn, Token.Readonly)) {
    if (!servesAsKeyword(tokens, token)) tokens.markAsIdentifier(token);
  }
}

const BEFORE_A_NAME = [Token.Class, Token.Interface, Token.Trait, Token.Extends, Token.Implements, Token.Function];
const AFTER_A_NAME = [Token.DoubleColon, Token.Semicolon, Token.Comma, Token.CloseParen, Token.Assign, Token.As];

function servesAsKeyword(tokens: Tokens, token: TokenIndex): boolean {
  const kind = tokens.kind(token);
  if (BEFORE_A_NAME.includes(tokens.kind(tokens.previous(token)))) return false;
  const next = tokens.next(token);
  const following = tokens.kind(next);
  const afterParentheses = following === Token.OpenParen ? kindAfterPair(tokens, next) : undefined;
  switch (kind) {
    case Token.Enum:
      return following === Token.Identifier || following === Token.Enum;
    case Token.Match:
      return afterParentheses === Token.OpenBrace && !isFunctionName(tokens, token);
    case Token.Fn:
      return (
        following === Token.Ampersand || afterParentheses === Token.DoubleArrow || afterParentheses === Token.Colon
      );
    default:
      // `readonly (A&B)|null $x` against a call of `readonly()`.
      if (following !== Token.OpenParen) return !AFTER_A_NAME.includes(following);
      return afterParentheses === Token.Bar && tokens.kind(tokens.next(tokens.next(next))) === Token.Ampersand;
  }
}

/** In `function &match() {`. */
function isFunctionName(tokens: Tokens, token: TokenIndex): boolean {
  const before = tokens.previous(token);
  return tokens.kind(before) === Token.Ampersand && tokens.kind(tokens.previous(before)) === Token.Function;
}

function kindAfterPair(tokens: Tokens, opener: TokenIndex): Token {
  const closer = tokens.partner(opener);
  return closer < 0 ? Token.EndOfFile : tokens.kind(tokens.next(closer));
}
