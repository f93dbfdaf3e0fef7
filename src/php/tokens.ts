import { LimitFault } from '../text/language.js';
import { makeRoomForAnalyses } from '../text/shared.js';
import { countAtMost, type Source, type Span } from '../text/source.js';
import { isCloser, isCode, isComment, isOpener, Token } from './token-kinds.js';

/** A token's place in its file's `Tokens`; -1 stands for none. */
export type TokenIndex = number;

export const MAX_NESTING = 500;

/** The tokens of a file, which add up to its text and end in an empty `EndOfFile`. Indexed once, for all rules. */
export class Tokens {
  private readonly lines: Int32Array;
  private readonly partners: Int32Array;
  private readonly enclosers: Int32Array;
  private readonly nextCode: Int32Array;
  private readonly previousCode: Int32Array;
  private readonly inString: Uint8Array;
  private readonly followsIndent: Uint8Array;

  /** `starts` has one entry more than there are tokens. */
  constructor(
    readonly source: Source,
    readonly count: number,
    private readonly kinds: Uint8Array,
    private readonly starts: Int32Array,
  ) {
    const table = new Int32Array(count * 5);
    const column = (number: number): Int32Array => table.subarray(number * count, (number + 1) * count);
    this.lines = column(0);
    this.partners = column(1).fill(-1);
    this.enclosers = column(2);
    this.nextCode = column(3);
    this.previousCode = column(4);
    this.inString = new Uint8Array(count);
    this.followsIndent = new Uint8Array(count);
    this.indexLinesAndCode();
    this.indexBrackets();
    makeRoomForAnalyses(this);
  }

  /** Out of range, `EndOfFile`. */
  kind(token: TokenIndex): Token {
    return token >= 0 && token < this.count ? this.kinds[token] : Token.EndOfFile;
  }

  /** All of these kinds, in order. Quicker than a loop over all tokens, unless the kinds are frequent. */
  ofKind(...wanted: Token[]): TokenIndex[] {
    const found: TokenIndex[] = [];
    for (const kind of wanted) {
      for (let token = -1; (token = this.kinds.indexOf(kind, token + 1)) >= 0 && token < this.count;) found.push(token);
    }
    return wanted.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  start(token: TokenIndex): number {
    return this.starts[token];
  }

  end(token: TokenIndex): number {
    return this.starts[token + 1];
  }

  span(first: TokenIndex, last: TokenIndex = first): Span {
    return { start: this.starts[first], end: this.starts[last + 1] };
  }

  text(first: TokenIndex, last: TokenIndex = first): string {
    return this.source.text.slice(this.starts[first], this.starts[last + 1]);
  }

  line(token: TokenIndex): number {
    return this.lines[token];
  }

  /** The line of the token's last character. */
  endLine(token: TokenIndex): number {
    if (token + 1 >= this.count) return this.lines[token];
    const following = this.lines[token + 1];
    return this.source.lineStart(following) === this.starts[token + 1] ? following - 1 : following;
  }

  /** The token that holds the character. */
  at(offset: number): TokenIndex {
    return countAtMost(this.starts, offset, this.count) - 1;
  }

  /** The other end of a pair of brackets, quotes or heredoc labels. */
  partner(token: TokenIndex): TokenIndex {
    return this.partners[token];
  }

  /** The opener of the innermost pair around the token. */
  enclosing(token: TokenIndex): TokenIndex {
    return this.enclosers[token];
  }

  /** Skips white space and comments. */
  next(token: TokenIndex): TokenIndex {
    return this.nextCode[token];
  }

  previous(token: TokenIndex): TokenIndex {
    return this.previousCode[token];
  }

  /** Skips white space, but not comments. */
  nextVisible(token: TokenIndex): TokenIndex {
    return this.kind(token + 1) === Token.Whitespace ? token + 2 : token + 1;
  }

  previousVisible(token: TokenIndex): TokenIndex {
    return this.kind(token - 1) === Token.Whitespace ? token - 2 : token - 1;
  }

  /** The white space before the token; an empty span where there is none. */
  gapBefore(token: TokenIndex): Span {
    return { start: this.starts[this.previousVisible(token) + 1], end: this.starts[token] };
  }

  gapAfter(token: TokenIndex): Span {
    return { start: this.starts[token + 1], end: this.starts[this.nextVisible(token)] };
  }

  spaceBefore(token: TokenIndex): string {
    return this.kind(token - 1) === Token.Whitespace ? this.text(token - 1) : '';
  }

  spaceAfter(token: TokenIndex): string {
    return this.kind(token + 1) === Token.Whitespace ? this.text(token + 1) : '';
  }

  /** Only indentation stands before the token on its line. */
  startsLine(token: TokenIndex): boolean {
    return this.followsIndent[token] === 1;
  }

  /** Only white space follows the token on its last line. */
  endsLine(token: TokenIndex): boolean {
    const following = this.nextVisible(token);
    return this.kind(following) === Token.EndOfFile || this.lines[following] > this.endLine(token);
  }

  hasCommentBetween(before: TokenIndex, after: TokenIndex): boolean {
    for (let token = before + 1; token < after; token++) if (isComment(this.kinds[token])) return true;
    return false;
  }

  /** Between the quotes or labels of an interpolated string or a heredoc. */
  isInString(token: TokenIndex): boolean {
    return this.inString[token] === 1;
  }

  /** For the parser, which alone can tell that a keyword serves as a name. */
  markAsIdentifier(token: TokenIndex): void {
    this.kinds[token] = Token.Identifier;
  }

  private indexLinesAndCode(): void {
    const { source, count, kinds, starts, lines, followsIndent, previousCode, nextCode } = this;
    const { lineStarts } = source;
    for (let token = 0, line = 0, nextLineStart = 0, indentEnd = 0, code = -1; token < count; token++) {
      const start = starts[token];
      if (start >= nextLineStart) {
        while (line < lineStarts.length && lineStarts[line] <= start) line++;
        nextLineStart = line < lineStarts.length ? lineStarts[line] : source.text.length + 1;
        indentEnd = source.indentEnd(line);
      }
      lines[token] = line;
      if (start <= indentEnd) followsIndent[token] = 1;
      previousCode[token] = code;
      if (isCode(kinds[token])) code = token;
    }
    for (let token = count - 1, code = token; token >= 0; token--) {
      nextCode[token] = code;
      if (isCode(kinds[token])) code = token;
    }
  }

  /** Pairs brackets of any shape: telling a mismatch is the parser's job. */
  private indexBrackets(): void {
    const { kinds, enclosers, partners } = this;
    for (let token = 0, open = -1, depth = 0, strings = 0; token < this.count; token++) {
      const kind: Token = kinds[token];
      const isQuote = kind === Token.Quote || kind === Token.Backtick;
      const endsString = open >= 0 && (isQuote ? kinds[open] === kind : kind === Token.HeredocEnd);
      if (endsString || (open >= 0 && isCloser(kind))) {
        partners[token] = open;
        partners[open] = token;
        open = enclosers[open];
        depth--;
        if (endsString) strings--;
      }
      enclosers[token] = open;
      if (strings > 0) this.inString[token] = 1;
      const startsString = !endsString && (isQuote || kind === Token.HeredocStart);
      if (startsString || isOpener(kind)) {
        open = token;
        if (startsString) strings++;
        if (++depth > MAX_NESTING) throw new LimitFault(`Brackets are nested more than ${MAX_NESTING} deep.`);
      }
    }
  }
}
