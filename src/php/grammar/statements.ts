import Parser from 'php-parser/src/parser.js';
import type { Block, Expression, NodeOf, Statement } from '../nodes.js';
import { isModifier, Token } from '../token-kinds.js';
import type { TokenIndex } from '../tokens.js';
import { withoutCloseTags } from './adapters.js';
import { readDeclarationStart, readFunction } from './declarations.js';
import * as frequent from './frequent-nodes.js';
import { readExpression } from './operators.js';
import type { Reader } from './reader.js';

/** The statements that php-parser reads as PHP does. */
// prettier-ignore
const STOCK_STATEMENTS: ReadonlySet<Token> = new Set([
  Token.Return, Token.Break, Token.Continue, Token.Global, Token.Echo, Token.EchoTag, Token.Unset, Token.Goto,
]);

/** Those that hold others are called directly, so that blocks nested up to the limit fit on the call stack. */
const STOCK_PRODUCTIONS: ReadonlyMap<Token, `read_${string}`> = new Map([
  [Token.OpenBrace, 'read_code_block'],
  [Token.Switch, 'read_switch'],
  [Token.For, 'read_for'],
  [Token.Foreach, 'read_foreach'],
  [Token.While, 'read_while'],
  [Token.Do, 'read_do'],
  [Token.Try, 'read_try'],
]);

/** Any statement but a declaration. Leaves to php-parser what it gets right. */
export function readStatement(reader: Reader): Statement {
  const { at: first, kind } = reader;
  if (kind === Token.If) return readIf(reader);
  const production = STOCK_PRODUCTIONS.get(kind);
  if (production) return reader[production]();
  const isStock =
    STOCK_STATEMENTS.has(kind) ||
    (kind === Token.Static && reader.ahead() === Token.Variable) ||
    (kind === Token.Identifier && reader.ahead() === Token.Colon);
  if (isStock) return Parser.prototype.read_statement.call(reader);
  if (kind === Token.Semicolon) return reader.finish({ kind: 'emptyStatement' }, reader.take());
  if (kind === Token.CloseTag) return reader.finish({ kind: 'closeTag' }, reader.take());
  if (kind === Token.InlineHtml) return reader.finish({ kind: 'inlineHtml' }, reader.take());
  if (kind === Token.Declare) return readDeclare(reader);
  const expression = readExpression(reader);
  reader.expectEndOfStatement();
  return reader.finish(frequent.expressionStatement(expression), first);
}

export function readInnerStatement(reader: Reader): Statement {
  const keyword = keywordAhead(reader);
  const kind = reader.tokens.kind(keyword);
  if (kind === Token.Function && isNamedFunction(reader, keyword))
    return readFunction(reader, readDeclarationStart(reader));
  if (kind !== Token.Class && kind !== Token.Interface && kind !== Token.Trait && kind !== Token.Enum) {
    return readStatement(reader);
  }
  reader.pendingStart = readDeclarationStart(reader);
  return reader[`read_${Token[kind].toLowerCase()}_declaration_statement`]();
}

export function readTopStatement(reader: Reader): Statement {
  const first = reader.at;
  if (reader.sees(Token.Namespace)) return reader.read_namespace();
  if (reader.sees(Token.HaltCompiler)) return readHalt(reader);
  if (reader.sees(Token.Use)) {
    const statement: Statement = reader.read_use_statement();
    reader.tree.extend(statement, reader.previous);
    return statement;
  }
  if (reader.tokens.kind(keywordAhead(reader)) !== Token.Const) return readInnerStatement(reader);
  reader.read_attr_list();
  reader.require(Token.Const);
  const constants = reader.read_const_list();
  reader.expectEndOfStatement();
  return reader.finish({ kind: 'constStatement', constants }, first);
}

/** Looks past attributes and modifiers. */
function keywordAhead({ tokens, at }: Reader): number {
  let token = at;
  while (tokens.kind(token) === Token.OpenAttribute && tokens.partner(token) > 0)
    token = tokens.next(tokens.partner(token));
  while (isModifier(tokens.kind(token))) token = tokens.next(token);
  return token;
}

function isNamedFunction({ tokens }: Reader, keyword: number): boolean {
  const next = tokens.next(keyword);
  return tokens.kind(tokens.kind(next) === Token.Ampersand ? tokens.next(next) : next) !== Token.OpenParen;
}

function readHalt(reader: Reader): Statement {
  const first = reader.take();
  reader.require(Token.OpenParen);
  reader.require(Token.CloseParen);
  reader.expectEndOfStatement();
  reader.accept(Token.HaltData);
  return reader.finish({ kind: 'halt' }, first);
}

function readDeclare(reader: Reader): Statement {
  const first = reader.take();
  reader.require(Token.OpenParen);
  const directives = reader.read_declare_list();
  reader.require(Token.CloseParen);
  let body: Statement | null = null;
  if (reader.atEndOfStatement()) reader.next();
  else body = reader.sees(Token.Colon) ? readColonBody(reader, Token.EndDeclare) : readStatement(reader);
  return reader.finish({ kind: 'declare', directives, body }, first);
}

/** An `if` or `elseif` whose node cannot be finished before the rest of its chain is read. */
interface Branch {
  readonly first: TokenIndex;
  readonly test: Expression;
  readonly body: Statement;
  /** The `else` of an `else if`, or -1. */
  readonly elseBefore: TokenIndex;
}

/**
 * In the colon form, php-parser lets the first block run on over the `else`. A chain is read in a loop, since generated
 * code has thousands of branches.
 */
function readIf(reader: Reader): NodeOf<'if'> {
  const branches: Branch[] = [];
  let alternate: NodeOf<'if' | 'else'> | null = null;
  let colon = false;
  for (let elseBefore = -1; ;) {
    const startsChain = reader.sees(Token.If);
    const first = reader.take();
    const test = reader.read_if_expr();
    if (startsChain) colon = reader.sees(Token.Colon);
    const body = colon ? readColonBlock(reader, [Token.ElseIf, Token.Else, Token.EndIf]) : readStatement(reader);
    branches.push({ first, test, body, elseBefore });
    elseBefore = reader.sees(Token.Else) ? reader.take() : -1;
    if (elseBefore < 0 ? reader.sees(Token.ElseIf) : !colon && reader.sees(Token.If)) continue;
    if (elseBefore >= 0) {
      const last = colon ? readColonBlock(reader, [Token.EndIf]) : readStatement(reader);
      alternate = reader.finish({ kind: 'else', body: last }, elseBefore);
    }
    return finishChain(reader, branches, alternate, colon);
  }
}

/** From the last branch to the first. Only the last `if` of a chain can be in the colon form, and owns the `endif`. */
function finishChain(
  reader: Reader,
  branches: Branch[],
  alternate: NodeOf<'if' | 'else'> | null,
  awaitsEndIf: boolean,
): NodeOf<'if'> {
  for (;;) {
    const { first, test, body, elseBefore } = branches.pop()!;
    if (awaitsEndIf && reader.tokens.kind(first) === Token.If) {
      reader.next().expectEndOfStatement();
      awaitsEndIf = false;
    }
    const node: NodeOf<'if'> = reader.finish({ kind: 'if', test, body, alternate }, first);
    if (branches.length === 0) return node;
    alternate = elseBefore < 0 ? node : reader.finish({ kind: 'else', body: node }, elseBefore);
  }
}

function readColonBody(reader: Reader, closer: Token): Block {
  const block = readColonBlock(reader, [closer]);
  reader.next().expectEndOfStatement();
  return block;
}

function readColonBlock(reader: Reader, closers: readonly Token[]): Block {
  const first = reader.require(Token.Colon);
  const statements: Statement[] = [];
  while (!closers.includes(reader.kind)) statements.push(readInnerStatement(reader));
  return reader.finish(
    { kind: 'block', braced: false, closer: reader.at, statements: withoutCloseTags(statements) },
    first,
  );
}
