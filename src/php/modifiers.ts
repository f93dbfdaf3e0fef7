import type { Declaration } from './nodes.js';
import { Token } from './token-kinds.js';
import type { TokenIndex, Tokens } from './tokens.js';

export type Visibility = 'public' | 'protected' | 'private';

/** As in `private(set)`, which PHP reads as one token and so takes no spaces. */
export function isSetVisibility(tokens: Tokens, modifier: TokenIndex): boolean {
  return (
    tokens.kind(modifier + 1) === Token.OpenParen &&
    tokens.kind(modifier + 3) === Token.CloseParen &&
    /^(?:public|protected|private)\(set\)$/i.test(tokens.text(modifier, modifier + 3))
  );
}

/** In lower case, such as `static` or `private(set)`. */
export function modifierName(tokens: Tokens, modifier: TokenIndex): string {
  return tokens.text(modifier).toLowerCase() + (isSetVisibility(tokens, modifier) ? '(set)' : '');
}

export function hasModifier(tokens: Tokens, { modifiers }: Declaration, kind: Token): boolean {
  return modifiers.some((modifier) => tokens.kind(modifier) === kind && !isSetVisibility(tokens, modifier));
}

/** Undefined where none is stated, which means public. */
export function statedVisibility(tokens: Tokens, declaration: Declaration): Visibility | undefined {
  if (hasModifier(tokens, declaration, Token.Public)) return 'public';
  if (hasModifier(tokens, declaration, Token.Protected)) return 'protected';
  return hasModifier(tokens, declaration, Token.Private) ? 'private' : undefined;
}
