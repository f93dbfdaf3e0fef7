import { isKeyword, isSetVisibility, type PhpFile, Token, type TokenIndex } from '../../rule-api.js';

/** What is told apart beyond the spelling of a keyword. */
// prettier-ignore
export const SPECIAL_CONSTRUCTS = [
  'use-closure', 'use-trait', 'use-function', 'use-const', 'function-closure', 'class-anonymous', 'private(set)',
  'protected(set)', 'public(set)', 'echo-tag', 'open-tag', 'attribute', 'comment', 'docblock', 'named-argument',
  'type-colon',
] as const;

/**
 * What a token starts: a keyword in lower case, or one of `SPECIAL_CONSTRUCTS`. An attribute goes by its `]`. Empty for
 * any other token.
 */
export function constructAt(php: PhpFile, token: TokenIndex): string {
  const { tokens } = php;
  const kind = tokens.kind(token);
  switch (kind) {
    case Token.EchoTag:
      return 'echo-tag';
    case Token.OpenTag:
      return 'open-tag';
    case Token.BlockComment:
      return 'comment';
    case Token.DocComment:
      return 'docblock';
    case Token.YieldFrom:
      return 'yield from';
    case Token.CloseBracket:
      return tokens.kind(tokens.partner(token)) === Token.OpenAttribute ? 'attribute' : '';
    case Token.Colon:
      return colonConstruct(php, token);
    case Token.Use: {
      const owner = php.ownerOf(token).kind;
      return owner === 'import' ? 'use' : owner === 'traitUse' ? 'use-trait' : 'use-closure';
    }
    case Token.Function:
    case Token.Const: {
      const word = kind === Token.Const ? 'const' : 'function';
      const owner = php.ownerOf(token).kind;
      if (owner === 'closure') return 'function-closure';
      return owner === 'import' || owner === 'importItem' ? `use-${word}` : word;
    }
    case Token.Class:
      return tokens.kind(tokens.next(token)) === Token.Identifier ? 'class' : 'class-anonymous';
    default:
      return isKeyword(kind) ? tokens.text(token).toLowerCase() + (isSetVisibility(tokens, token) ? '(set)' : '') : '';
  }
}

function colonConstruct(php: PhpFile, colon: TokenIndex): string {
  const owner = php.ownerOf(colon);
  if (owner.kind === 'argument') return 'named-argument';
  return owner.kind === 'class' || 'returnType' in owner ? 'type-colon' : '';
}
