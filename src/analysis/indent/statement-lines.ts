import { isCode, isComment, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { followsLineBreak } from '../layout/line-gaps.js';
import { endOfString, indentAfterMarkup, type LineIndents, NO_SHIFT, type Shift } from './line-indents.js';
import {
  bareBodyAfter,
  continuation,
  isTerminator,
  type Scope,
  scopeOpenedBy,
  terminatorFrom,
} from './statement-scopes.js';

interface OpenScope {
  readonly scope: Scope;
  /** The indent at which it starts. */
  readonly base: string;
  /** What a continuation follows. */
  readonly shift: Shift;
}

/**
 * Puts each statement, argument and parameter one level deeper than the line that opens its block or list.
 * @param elseComments A comment that ends a branch belongs to the `else` or `elseif` after it.
 */
export function placeStatements(indents: LineIndents, elseComments: boolean): void {
  const { php, unit } = indents;
  const { tokens } = php;
  const end = tokens.count - 1;
  let lineIndent = (tokens.kind(0) === Token.InlineHtml && indentAfterMarkup(tokens, 0)) || '';
  let shift = NO_SHIFT;
  let bareBody: TokenIndex | undefined;
  let top: OpenScope = { scope: { kind: 'block', last: tokens.count, deeperBefore: 0 }, base: lineIndent, shift };
  const outer: OpenScope[] = [];

  function open(scope: Scope): void {
    const base = scope.kind === 'block' && top.scope.kind === 'header' ? top.base : lineIndent;
    outer.push(top);
    top = { scope, base, shift };
  }

  function closeUpTo(token: TokenIndex): void {
    while (token >= top.scope.last) top = outer.pop()!;
  }

  function placeLine(token: TokenIndex): void {
    const line = tokens.line(token);
    if (top.scope.kind === 'continuation') indents.follow(line, top.shift);
    else {
      const isDeeper = token < top.scope.deeperBefore && !(elseComments && introducesElse(tokens, token));
      shift = indents.set(line, isDeeper ? top.base + unit : top.base, 'statement');
    }
    indents.followInComment(token, top.scope.kind === 'continuation' ? top.shift : shift);
    lineIndent = indents.of(line);
  }

  for (let token = 0; token < end; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.Whitespace) continue;
    if (token === bareBody) {
      const terminator = terminatorFrom(php, token, end);
      const last = terminator < 0 ? end : terminator;
      open({ kind: 'block', last, deeperBefore: last + 1 });
    }
    if (followsLineBreak(tokens, token)) placeLine(token);
    if (kind === Token.InlineHtml) lineIndent = indentAfterMarkup(tokens, token) ?? lineIndent;

    const opened = isCode(kind) ? scopeOpenedBy(php, token) : undefined;
    // A `case` ends the block of the one before it, and `else` that of its `if`.
    if (opened?.kind !== 'block') closeUpTo(opened ? token - (top.scope.kind === 'block' ? 0 : 1) : token);
    if (opened) {
      open(opened);
      bareBody = bareBodyAfter(tokens, token) ?? bareBody;
    } else if (top.scope.kind === 'block' && startsStatement(tokens, token)) {
      const terminator = terminatorFrom(php, token, top.scope.last);
      open(
        continuation(
          terminator < 0 ? tokens.previous(Math.min(top.scope.last, end)) : tokens.previousVisible(terminator),
        ),
      );
    }
    token = endOfString(tokens, token);
    closeUpTo(token);
  }
}

function startsStatement(tokens: Tokens, token: TokenIndex): boolean {
  const kind = tokens.kind(token);
  if (kind === Token.CloseBracket) return tokens.kind(tokens.partner(token)) !== Token.OpenAttribute;
  return isCode(kind) && kind !== Token.OpenTag && !isTerminator(kind);
}

/** A comment that is all that a branch holds is about that branch. */
function introducesElse(tokens: Tokens, token: TokenIndex): boolean {
  if (!isComment(tokens.kind(token)) || tokens.kind(tokens.previous(token)) === Token.OpenBrace) return false;
  const closer = tokens.next(token);
  const following = tokens.kind(tokens.next(closer));
  return tokens.kind(closer) === Token.CloseBrace && (following === Token.Else || following === Token.ElseIf);
}
