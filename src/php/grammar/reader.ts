/* eslint-disable @typescript-eslint/no-explicit-any -- php-parser hands its nodes' values over untyped. */
import Parser from 'php-parser/src/parser.js';
import { SyntaxFault } from '../../text/language.js';
import type { DeclarationStart, NodeKind, NodeOf } from '../nodes.js';
import { LATEST } from '../readings.js';
import { isKeyword, SYMBOLS, Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';
import * as frequent from './frequent-nodes.js';
import { STOCK_LEXER, STOCK_TOKENS, spellStockToken } from './stock-tokens.js';
import { TreeBuilder, type Unplaced } from './tree-builder.js';

/** Makes our node from the values that one of php-parser's productions collected. */
export type NodeAdapter = (reader: Reader, first: TokenIndex, ...values: any[]) => unknown;

const STOCK_AST = { useitem: { TYPE_FUNCTION: 'function', TYPE_CONST: 'const' } };
const LONGEST_QUOTE = 30;

/** php-parser's constructor builds tables that never change, so all readers inherit from one instance. */
const SharedParser = function () {} as unknown as new () => Parser;
SharedParser.prototype = new Parser(STOCK_LEXER, STOCK_AST);

/** php-parser's grammar, fed with our tokens and building our nodes. */
export class Reader extends SharedParser {
  readonly tree = new TreeBuilder();
  /** The token to read next, and its kind. */
  at: TokenIndex = -1;
  kind: Token = Token.EndOfFile;
  /** The token read last. */
  previous: TokenIndex = -1;
  /** Attributes and modifiers that were read ahead of php-parser's next node. */
  pendingStart: DeclarationStart | undefined;
  /** php-parser sets these on the way. Declared here, they leave all readers with one shape, which V8 needs for speed. */
  currentNamespace: unknown;
  innerList: unknown;

  constructor(
    readonly tokens: Tokens,
    private readonly adapters: Readonly<Record<string, NodeAdapter>>,
  ) {
    super();
    this.version = LATEST;
    let first = 0;
    if (tokens.kind(first) === Token.ByteOrderMark || tokens.kind(first) === Token.Shebang) first = tokens.next(first);
    this.moveTo(first);
  }

  override next(): this {
    this.previous = this.at;
    this.moveTo(this.tokens.next(this.at));
    return this;
  }

  override text(): string {
    return this.tokens.text(this.at);
  }

  override node(stockKind?: string): (...values: any[]) => any {
    const start = this.pendingStart;
    this.pendingStart = undefined;
    const first = start?.first ?? this.at;
    if (start) return (...values) => this.adapters[stockKind!](this, first, start, ...values);
    return (...values) => this.adapters[stockKind ?? values.shift()](this, first, ...values);
  }

  override error(expected?: unknown): never {
    return this.unexpected(spellStockToken(expected));
  }

  override raiseError(message: string): never {
    return this.fail(`${message}.`);
  }

  override expectEndOfStatement(): boolean {
    if (!this.atEndOfStatement()) this.unexpected('`;`');
    this.next();
    return true;
  }

  atEndOfStatement(): boolean {
    return this.sees(Token.Semicolon) || this.sees(Token.CloseTag);
  }

  sees(kind: Token): boolean {
    return this.kind === kind;
  }

  /** The kind of the token after the next. */
  ahead(): Token {
    return this.tokens.kind(this.tokens.next(this.at));
  }

  /** Reads a token, and returns its place. */
  take(): TokenIndex {
    return this.next().previous;
  }

  accept(kind: Token): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  require(kind: Token): TokenIndex {
    if (this.kind === kind) return this.take();
    if (kind === Token.Variable) return this.unexpected('a variable');
    const spelling = [...SYMBOLS].find((symbol) => symbol[1] === kind)?.[0] ?? Token[kind].toLowerCase();
    return this.unexpected(`\`${spelling}\``);
  }

  seesWord(): boolean {
    return this.kind === Token.Identifier || this.kind === Token.MagicConstant || isKeyword(this.kind);
  }

  /** Any word, a keyword too. */
  readIdentifier(): NodeOf<'identifier'> {
    if (!this.seesWord()) this.unexpected('a name');
    this.tokens.markAsIdentifier(this.at);
    return this.finish(frequent.named('identifier', this.text()), this.take());
  }

  /** Items between parentheses, where a comma may trail. */
  readParenthesizedList<Item>(readItem: (reader: Reader) => Item): Item[] {
    const items: Item[] = [];
    this.require(Token.OpenParen);
    while (!this.sees(Token.CloseParen)) {
      items.push(readItem(this));
      if (!this.accept(Token.Comma)) break;
    }
    this.require(Token.CloseParen);
    return items;
  }

  /** Ends a node at the token read last. */
  finish<Kind extends NodeKind>(fields: Unplaced<Kind>, first: TokenIndex): NodeOf<Kind> {
    return this.tree.place<Kind>(fields, first, this.previous);
  }

  unexpected(expected?: string): never {
    const hint = expected ? `, expected ${expected}` : '';
    if (this.sees(Token.EndOfFile)) {
      const opener = this.tokens.enclosing(this.at);
      const unclosed = `: the \`${this.tokens.text(opener)}\` on line ${this.tokens.line(opener)} is never closed`;
      return this.fail(`Unexpected end of file${opener < 0 ? hint : unclosed}.`, Math.max(this.previous, 0));
    }
    const [shown] = this.text()
      .trim()
      .slice(0, LONGEST_QUOTE)
      .split(/[\r\n`]/);
    return this.fail(`Unexpected ${shown ? `\`${shown}\`` : 'text'}${hint}.`);
  }

  fail(message: string, token: TokenIndex = this.at): never {
    throw faultAt(this.tokens, token, message);
  }

  private moveTo(token: TokenIndex): void {
    this.at = this.tokens.kind(token) === Token.OpenTag ? this.tokens.next(token) : token;
    this.kind = this.tokens.kind(this.at);
    this.token = STOCK_TOKENS[this.kind];
  }
}

/** Marks no more than the token's first line. */
export function faultAt(tokens: Tokens, token: TokenIndex, message: string): SyntaxFault {
  const end = Math.min(tokens.end(token), tokens.source.lineEnd(tokens.line(token)));
  return new SyntaxFault(message, { start: tokens.start(token), end });
}
