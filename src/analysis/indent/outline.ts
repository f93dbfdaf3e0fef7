import { type Member, type Node, type NodeOf, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import type { Body } from '../layout/bodies.js';
import { bracedBodyOf, terminatorOf } from '../switch-cases.js';

/** What a token means for indentation. A token may have several roles. */
export enum Role {
  /** What follows is one level deeper. */
  Opens = 1,
  Closes = 2,
  /** Starts a statement, a member or a label. */
  Starts = 4,
  /** Starts a structure, whose line has one right place. */
  Heads = 8,
  /** Opens a body inside an expression, which is indented from its own line wherever that is. */
  Floats = 16,
  /** Starts a `case` or `default`. */
  Labels = 32,
  /** Starts the jump that ends a case. */
  Terminates = 64,
  /** Opens a block that belongs to nothing, which PHP_CodeSniffer takes for no level. */
  Bare = 128,
  /** Ends an array that spans lines. */
  EndsArray = 256,
  /** Starts the body of a control structure that has no braces. */
  Nests = 512,
  /** Is in a split header of a closure or an anonymous class. */
  InHeader = 1024,
}

const PROPERTY_WORDS: readonly Token[] = [Token.Var, Token.Readonly];

/** The roles of a file's tokens, gathered from its tree. */
export class Outline {
  readonly roles: Uint16Array;
  /** For the opener of a body, the keyword of its header. */
  readonly keywords = new Map<TokenIndex, TokenIndex>();

  /** For a body without braces, its last token. */
  readonly ends = new Map<TokenIndex, TokenIndex>();

  constructor(private readonly tokens: Tokens) {
    this.roles = new Uint16Array(tokens.count);
  }

  addBody({ kind, owner, keyword, opener, closer }: Body): void {
    const { roles } = this;
    roles[opener] |= Role.Opens;
    roles[closer] |= Role.Closes;
    this.keywords.set(opener, keyword);
    if (kind === 'closure' || kind === 'anonymous class' || owner.kind === 'match' || owner.kind === 'parameter') {
      roles[opener] |= Role.Floats;
      const isSplit = kind !== 'control' && this.tokens.line(keyword) < this.tokens.line(opener);
      if (isSplit) for (let token = keyword + 1; token < opener; token++) roles[token] |= Role.InHeader;
    } else {
      this.addHead(owner);
      if (kind === 'class') roles[keyword] |= Role.Heads;
    }
  }

  private addHead(node: Node): void {
    this.roles['modifiers' in node ? (node.modifiers[0] ?? node.keyword) : node.first] |= Role.Heads;
  }

  addStatements(statements: readonly Node[]): void {
    const { roles, tokens } = this;
    for (const statement of statements) {
      roles[statement.first] |= Role.Starts;
      if ('attributes' in statement)
        for (const { last } of statement.attributes) roles[tokens.next(last)] |= Role.Starts;
      if (statement.kind !== 'block') continue;
      roles[statement.first] |= Role.Opens | Role.Bare;
      roles[statement.last] |= Role.Closes;
    }
  }

  addCase(node: NodeOf<'case'>): void {
    this.roles[node.first] |= Role.Labels | Role.Heads;
    this.addStatements(node.statements);
    const terminator = terminatorOf(node);
    if (terminator) this.roles[terminator.first] |= Role.Terminates;
    const braced = bracedBodyOf(node);
    if (braced) this.roles[braced.first] = Role.Starts | Role.Opens | Role.Labels;
  }

  /** PHP_CodeSniffer takes a modifier for the start of a method, unless a variable follows it. */
  addMembers(members: readonly Member[]): void {
    const { tokens } = this;
    this.addStatements(members);
    for (const member of members) {
      if (member.kind === 'method') this.roles[member.keyword] |= Role.Heads;
      const modifier = 'modifiers' in member ? member.modifiers[0] : undefined;
      if (modifier === undefined || tokens.kind(tokens.next(modifier)) === Token.Variable) continue;
      if (member.kind === 'method' || !PROPERTY_WORDS.includes(tokens.kind(modifier))) this.addHead(member);
    }
  }

  addControl(node: NodeOf<'if' | 'else' | 'while' | 'do' | 'for' | 'foreach'>): void {
    const { body } = node;
    if (body.kind === 'block' || (node.kind === 'else' && body.kind === 'if')) return;
    if (node.kind === 'else') this.addHead(node);
    this.roles[body.first] |= Role.Nests;
    this.ends.set(body.first, body.last);
  }

  addArray({ last }: NodeOf<'array'>): void {
    this.roles[last] |= Role.EndsArray;
  }
}
