import { isModifier, type PhpFile, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { opensInstantiation } from './line-indents.js';

/**
 * A range of tokens that decides the indent of the lines in it. In a `block` and a `header`, each line has a set indent.
 * In a `continuation` the author chooses, and lines only move with the line that they continue.
 */
export interface Scope {
  readonly kind: 'block' | 'header' | 'continuation';
  readonly last: TokenIndex;
  /** Lines that start before this token are one level deeper than the start of the scope. */
  readonly deeperBefore: TokenIndex;
}

const block = (last: TokenIndex, deeperBefore: TokenIndex = last): Scope => ({ kind: 'block', last, deeperBefore });
const header = (last: TokenIndex, isDeeper: boolean): Scope => ({
  kind: 'header',
  last,
  deeperBefore: isDeeper ? last : 0,
});
export const continuation = (last: TokenIndex): Scope => ({ kind: 'continuation', last, deeperBefore: 0 });

/** The scope that a bracket, colon or keyword opens, if any. */
export function scopeOpenedBy(php: PhpFile, token: TokenIndex): Scope | undefined {
  const { tokens } = php;
  const kind = tokens.kind(token);
  switch (kind) {
    case Token.OpenBrace:
      return opensName(tokens, token) ? undefined : block(tokens.partner(token));
    case Token.OpenAttribute:
      return block(tokens.partner(token));
    case Token.OpenParen:
      if (tokens.kind(tokens.previous(token)) === Token.Array) return continuation(tokens.partner(token));
      return opensInstantiation(php, token) ? undefined : block(tokens.partner(token));
    case Token.OpenBracket: {
      const owner = php.ownerOf(token);
      if (owner.kind === 'list') return block(owner.last);
      return owner.kind === 'array' ? continuation(owner.last) : undefined;
    }
    case Token.Colon:
      return colonScope(php, token);
    case Token.Use: {
      const owner = php.ownerOf(token);
      if (owner.kind === 'traitUse') return block(owner.last);
      return owner.kind === 'import' ? header(headerEnd(php, token), false) : undefined;
    }
    case Token.If:
    case Token.ElseIf:
    case Token.For:
    case Token.Foreach:
    case Token.While:
    case Token.Switch:
    case Token.Match:
    case Token.Else:
    case Token.Do: {
      const end = kind === Token.Else || kind === Token.Do ? token : tokens.partner(tokens.next(token));
      return header(bareBodyAfter(tokens, token) === undefined ? tokens.next(end) : end, false);
    }
    case Token.Case:
    case Token.Default: {
      const owner = php.ownerOf(token);
      return owner.kind === 'case' ? header(owner.separator, true) : header(headerEnd(php, token), true);
    }
    case Token.Function:
      return php.ownerOf(token).kind.startsWith('import') ? undefined : header(headerEnd(php, token), false);
    case Token.Try:
    case Token.Class:
    case Token.Interface:
    case Token.Trait:
    case Token.Enum:
      return header(headerEnd(php, token), false);
    case Token.Const:
      return php.ownerOf(token).kind.startsWith('import') ? undefined : header(headerEnd(php, token), true);
    case Token.Extends:
    case Token.Implements:
      return header(headerEnd(php, token), true);
    default:
      return isModifier(kind) && startsProperty(php, token) ? header(headerEnd(php, token), true) : undefined;
  }
}

/** As in `$a->{$name}` and `${$name}`. */
function opensName(tokens: Tokens, brace: TokenIndex): boolean {
  const before = tokens.kind(tokens.previous(brace));
  return [Token.Arrow, Token.NullsafeArrow, Token.Dollar, Token.DoubleColon].includes(before);
}

/** The last modifier of a property. */
function startsProperty(php: PhpFile, modifier: TokenIndex): boolean {
  const { tokens } = php;
  const next = tokens.kind(tokens.next(modifier));
  return next !== Token.Function && !isModifier(next) && php.ownerOf(modifier).kind === 'properties';
}

function colonScope(php: PhpFile, colon: TokenIndex): Scope | undefined {
  const { tokens } = php;
  const owner = php.ownerOf(colon);
  if (owner.kind === 'block' && owner.first === colon)
    return block(owner.parent?.kind === 'if' ? endOfBranch(tokens, colon) : owner.closer);
  if (owner.kind !== 'case') return undefined;
  const following = tokens.next(owner.last);
  const kind = tokens.kind(following);
  if (kind === Token.Case || kind === Token.Default) return block(following);
  return block(tokens.previousVisible(following), following);
}

/**
 * As in PHP-CS-Fixer, the `else` of a nested `if` with braces ends the branch too, and so does the `endif` of a nested
 * `if` that has an `else:`.
 */
function endOfBranch(tokens: Tokens, colon: TokenIndex): TokenIndex {
  let token = colon + 1;
  for (; !BRANCH_ENDS.has(tokens.kind(token)); token++) {
    if (tokens.kind(token) !== Token.If) continue;
    const body = tokens.next(tokens.partner(tokens.next(token)));
    if (tokens.kind(body) === Token.Colon) token = endOfBranch(tokens, body);
  }
  return Math.min(token, tokens.count - 1);
}

const BRANCH_ENDS: ReadonlySet<Token> = new Set([Token.Else, Token.ElseIf, Token.EndIf, Token.EndOfFile]);

function headerEnd({ tokens }: PhpFile, keyword: TokenIndex): TokenIndex {
  for (let token = tokens.next(keyword); ; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    if (HEADER_ENDS.has(kind)) return token;
    token = Math.max(token, tokens.partner(token));
  }
}

const HEADER_ENDS: ReadonlySet<Token> = new Set([
  Token.OpenBrace,
  Token.Semicolon,
  Token.DoubleArrow,
  Token.Implements,
  Token.CloseTag,
  Token.EndOfFile,
]);

/** Where the keyword starts a control structure whose body has neither braces nor a colon, the body's first token. */
export function bareBodyAfter(tokens: Tokens, keyword: TokenIndex): TokenIndex | undefined {
  const kind = tokens.kind(keyword);
  const hasCondition = CONDITIONAL.has(kind);
  if (!hasCondition && kind !== Token.Else && kind !== Token.Do) return undefined;
  const body = tokens.next(hasCondition ? tokens.partner(tokens.next(keyword)) : keyword);
  const first = tokens.kind(body);
  if (first === Token.OpenBrace || first === Token.Colon || (kind === Token.Else && first === Token.If))
    return undefined;
  return body;
}

const CONDITIONAL: ReadonlySet<Token> = new Set([Token.If, Token.ElseIf, Token.For, Token.Foreach, Token.While]);

/** The `;`, `,`, `}` or `?>` that ends the statement or list item at the token; -1 if none comes before the limit. */
export function terminatorFrom(php: PhpFile, start: TokenIndex, limit: TokenIndex): TokenIndex {
  const { tokens } = php;
  let openIfs = 0;
  let openDos = 0;
  for (let token = start; token < limit; token++) {
    const first = tokens.kind(token);
    if (first === Token.If && tokens.kind(tokens.previous(token)) !== Token.Else) openIfs++;
    if (first === Token.Do) openDos++;
    const isName = first === Token.OpenBrace && opensName(tokens, token);
    token = Math.max(token, tokens.partner(token));
    const kind = tokens.kind(token);
    if (isName || !isTerminator(kind)) continue;
    const next = tokens.next(token);
    const following = tokens.kind(next);
    if (openIfs > 0 && (following === Token.Else || following === Token.ElseIf)) {
      if (following === Token.Else && tokens.kind(tokens.next(next)) !== Token.If) openIfs--;
    } else if (openDos > 0 && following === Token.While) openDos--;
    else return token;
  }
  return -1;
}

export const isTerminator = (kind: Token): boolean =>
  kind === Token.Semicolon || kind === Token.Comma || kind === Token.CloseBrace || kind === Token.CloseTag;
