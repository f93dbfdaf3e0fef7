import {
  isAssignment,
  isKeyword,
  type PhpVisitor,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../../src/rule-api.js';

/** The parentheses after these belong to the construct, and what is assigned in them lines up with nothing. */
// prettier-ignore
const CONSTRUCTS: ReadonlySet<Token> = new Set([
  Token.Array, Token.Catch, Token.Class, Token.Declare, Token.ElseIf, Token.For, Token.Foreach, Token.If, Token.List,
  Token.Match, Token.Switch, Token.While,
]);

/** After these a square bracket opens an index. */
// prettier-ignore
const INDEXED: ReadonlySet<Token> = new Set([
  Token.Variable, Token.Identifier, Token.QualifiedName, Token.String, Token.Quote, Token.CloseParen,
  Token.CloseBracket, Token.CloseBrace,
]);

/** After these a brace holds a name, as in `$row->{$column}`. */
const BEFORE_NAME: ReadonlySet<Token> = new Set([Token.Arrow, Token.NullsafeArrow, Token.DoubleColon, Token.Dollar]);

/** Finds the assignments that follow each other with no blank line, comment line or other statement between them. */
export class AssignmentRuns {
  /** Closures and anonymous classes, from their first token to their last. A run goes on past them. */
  private readonly bodies = new Map<TokenIndex, TokenIndex>();
  /** The colons that open a body. */
  private readonly colons = new Set<TokenIndex>();
  /** The opening parentheses of declarations. */
  private readonly parameterLists = new Set<TokenIndex>();
  private readonly taken = new Set<TokenIndex>();

  /** These must have heard the whole tree before a run is asked for. */
  readonly listeners: PhpVisitor['nodes'] = {
    closure: ({ first, last }) => this.bodies.set(first, last),
    class: ({ name, first, last }) => {
      if (!name) this.bodies.set(first, last);
    },
    block: ({ braced, first }) => {
      if (!braced) this.colons.add(first);
    },
    case: ({ separator }) => this.colons.add(separator),
    parameters: ({ first }) => this.parameterLists.add(first),
  };

  constructor(private readonly tokens: Tokens) {}

  /** Offers each further operator of the run to `admits`, one a line. Returns the run's size: 0 if none starts here. */
  follow(head: TokenIndex, admits: (operator: TokenIndex) => boolean): number {
    const { tokens } = this;
    if (this.taken.has(head) || this.isParenthesized(head)) return 0;
    let size = 1;
    let latest = head;
    let hasEnded = false;
    let arrayEnd = -1;
    for (let before = head, token = tokens.next(head); ; before = token, token = tokens.next(token)) {
      const kind = tokens.kind(token);
      // Blank lines may group the items of an array, up to the first one that is an array too.
      if (tokens.line(token) > tokens.endLine(before) + 1 && token >= arrayEnd) break;
      if (token === tokens.partner(tokens.enclosing(latest)) || this.endsRun(token)) break;
      if (kind === Token.Semicolon) {
        if (hasEnded) break;
        hasEnded = true;
      } else if (isAssignment(kind)) {
        if (tokens.line(token) === tokens.line(latest)) {
          this.taken.add(token);
          continue;
        }
        if (tokens.enclosing(token) > head && this.opensShortArray(tokens.enclosing(token))) continue;
        if (this.isParenthesized(token) || !admits(token)) break;
        this.taken.add(token);
        latest = token;
        size++;
        hasEnded = false;
      } else if (kind === Token.Array) {
        arrayEnd = tokens.partner(tokens.next(token));
      } else if (this.opensShortArray(token)) {
        arrayEnd = tokens.partner(token);
      } else if (kind === Token.Quote || kind === Token.Backtick || kind === Token.HeredocStart) {
        token = tokens.partner(token);
      } else if (isKeyword(kind) || kind === Token.OpenAttribute) {
        token = this.bodies.get(token) ?? token;
      }
    }
    return size;
  }

  private endsRun(token: TokenIndex): boolean {
    const { tokens } = this;
    const kind = tokens.kind(token);
    if (kind === Token.OpenBrace) return !BEFORE_NAME.has(tokens.kind(tokens.previous(token)));
    return kind === Token.Colon ? this.colons.has(token) : kind === Token.CloseTag || kind === Token.EndOfFile;
  }

  private opensShortArray(token: TokenIndex): boolean {
    const { tokens } = this;
    return tokens.kind(token) === Token.OpenBracket && !INDEXED.has(tokens.kind(tokens.previous(token)));
  }

  /** In the parentheses of a construct at any depth, or in others that close on the operator's line. */
  private isParenthesized(operator: TokenIndex): boolean {
    const { tokens } = this;
    for (let opener = tokens.enclosing(operator); opener >= 0; opener = tokens.enclosing(opener)) {
      if (tokens.kind(opener) !== Token.OpenParen) continue;
      if (tokens.line(tokens.partner(opener)) === tokens.line(operator)) return true;
      if (CONSTRUCTS.has(tokens.kind(tokens.previous(opener))) || this.parameterLists.has(opener)) return true;
    }
    return false;
  }
}
