import { isComment, type PhpFile, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

export type IndentReason = 'character' | 'statement' | 'arrayEntry' | 'chainedCall';

/** A change of one line's indent, which the lines that continue it follow. */
export interface Shift {
  readonly line: number;
  readonly from: string;
  readonly to: string;
  readonly reason: IndentReason;
}

export const NO_SHIFT: Shift = { line: 0, from: '', to: '', reason: 'statement' };

export interface Misplaced {
  readonly line: number;
  readonly reason: IndentReason;
  /** The lines that are wrong only because this one is. */
  readonly followers: number[];
}

/** The indent that each line should have. Several steps work on it in turn, each from the result of the last. */
export class LineIndents {
  private readonly changes = new Map<number, { indent: string; cause: Shift }>();

  constructor(
    readonly php: PhpFile,
    /** One level. */
    readonly unit: string,
  ) {}

  of(line: number): string {
    return this.changes.get(line)?.indent ?? this.php.source.indentOf(line);
  }

  set(line: number, to: string, reason: IndentReason): Shift {
    const shift = { line, from: this.of(line), to, reason };
    if (shift.from !== to) this.changes.set(line, { indent: to, cause: shift });
    return shift;
  }

  /** A line that is less deep than its leader was stays where it is. */
  follow(line: number, shift: Shift): void {
    if (shift.from === shift.to) return;
    const indent = this.of(line);
    if (!indent.startsWith(shift.from)) return;
    const earlier = this.changes.get(line)?.cause;
    const hasOwnFault = earlier?.line === line && earlier.reason !== 'character';
    this.changes.set(line, {
      indent: shift.to + indent.slice(shift.from.length),
      cause: hasOwnFault ? earlier : shift,
    });
  }

  /** Moves the later lines of a comment. */
  followInComment(token: TokenIndex, shift: Shift): void {
    const { tokens, source } = this.php;
    if (shift.from === shift.to || !isComment(tokens.kind(token))) return;
    for (let line = tokens.line(token) + 1; line <= tokens.endLine(token); line++)
      if (!source.isBlank(line)) this.follow(line, shift);
  }

  /** The lines that end up with another indent than they have, in order. */
  misplaced(): Misplaced[] {
    const groups = new Map<number, Misplaced>();
    const found: Misplaced[] = [];
    for (const [line, { indent, cause }] of [...this.changes].sort(([a], [b]) => a - b)) {
      if (indent === this.php.source.indentOf(line)) continue;
      const leader = groups.get(cause.line);
      if (leader) leader.followers.push(line);
      else found.push({ line, reason: cause.reason, followers: [] });
      groups.set(line, leader ?? found.at(-1)!);
    }
    return found;
  }
}

/** The parenthesis opens `(new A())`, which counts as one operand and not as a level of nesting. */
export function opensInstantiation(php: PhpFile, opener: TokenIndex): boolean {
  return php.tokens.kind(php.tokens.next(opener)) === Token.New && php.ownerOf(opener).kind === 'parenthesized';
}

/** The indent of the line on which markup ends, if the markup starts that line. */
export function indentAfterMarkup(tokens: Tokens, markup: TokenIndex): string | undefined {
  const line = tokens.line(markup + 1);
  const { source } = tokens;
  return line > 1 && source.lineStart(line) >= tokens.start(markup) ? source.indentOf(line) : undefined;
}

/** The token, or the end of the interpolated string or heredoc that it opens. */
export function endOfString(tokens: Tokens, token: TokenIndex): TokenIndex {
  const kind = tokens.kind(token);
  return kind >= Token.Quote && kind <= Token.HeredocStart ? Math.max(token, tokens.partner(token)) : token;
}
