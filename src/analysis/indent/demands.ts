import { isCloser, isComment, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import type { Measures, Position, Scope } from './nesting.js';
import { type Outline, Role } from './outline.js';

/** An indent in columns: that much, or at least that much. */
export interface Demand {
  readonly width: number;
  readonly exact: boolean;
}

/** What the nesting of the code asks of one line. It is exact where the line opens or closes a structure. */
export interface Level extends Demand {
  /** The first token of the line. */
  readonly token: TokenIndex;
  /** Where a statement belongs, though PHP_CodeSniffer allows it deeper; -1 for a continued line. */
  readonly proper: number;
  /** After a misplaced array or `endif`, PHP_CodeSniffer measures from there. Code that does the same passes too. */
  readonly drift: number;
}

export const fits = (actual: number, { width, exact }: Demand): boolean => (exact ? actual === width : actual >= width);
export const passes = (actual: number, level: Level): boolean =>
  fits(actual, level) || fits(actual - level.drift, level);

export const isOpeningTag = (kind: Token): boolean => kind === Token.OpenTag || kind === Token.EchoTag;

/** Tells the level of a line from its first token and the nesting at that point. */
export class LineDemands {
  /** @param tagIndents The indents of the lines that hold an opening tag. A parenthesis opened on one may close under it. */
  constructor(
    private readonly tokens: Tokens,
    private readonly outline: Outline,
    private readonly measures: Measures,
    private readonly tagIndents: ReadonlyMap<number, number>,
  ) {}

  of(token: TokenIndex, kind: Token, role: number, position: Position, scope: Scope): Level {
    const { current, slack, drift } = position;
    const { roles } = this.outline;
    if (isOpeningTag(kind)) {
      return {
        token,
        width: this.endsBody(token) ? 0 : scope.inner,
        exact: false,
        proper: -1,
        drift: scope.outer.drift,
      };
    }
    const tagIndent =
      kind === Token.CloseParen ? this.tagIndents.get(this.tokens.line(this.tokens.partner(token))) : undefined;
    if (tagIndent !== undefined) return { token, width: tagIndent, exact: false, proper: -1, drift };
    // Before PHP 7.3 the comma after a heredoc has to go on the next line, and often stays under its label.
    if (kind === Token.Comma && this.tokens.kind(this.tokens.previous(token)) === Token.HeredocEnd)
      return { token, width: 0, exact: false, proper: -1, drift };
    if (role & Role.Terminates) return { token, width: 0, exact: false, proper: current, drift };
    if (isComment(kind) && !this.measures.comments) return { token, width: 0, exact: false, proper: -1, drift };
    const exact =
      kind === Token.CloseTag ||
      (role & Role.Heads) !== 0 ||
      (kind === Token.Else && this.measures.followDrift !== 'roughly');
    const isStatement = isComment(kind)
      ? roles[this.tokens.next(token)] & (Role.Starts | Role.Closes) && !(roles[this.tokens.next(token)] & Role.Labels)
      : role & (Role.Starts | Role.Heads);
    return {
      token,
      width: Math.max(0, current - slack),
      exact: exact && slack === 0,
      proper: isStatement || (this.measures.exact && this.isPinned(token, kind)) ? current : -1,
      drift,
    };
  }

  /** An `endif` or the like is checked only by its alignment. */
  ofCloser(token: TokenIndex, kind: Token, position: Position, { base, header }: Scope): Level {
    const { slack, drift } = position;
    if (kind !== Token.CloseBrace) return { token, width: 0, exact: false, proper: base, drift };
    if (header !== base) return { token, width: header, exact: true, proper: base, drift: 0 };
    const isBare = this.outline.roles[this.tokens.partner(token)] & Role.Bare;
    return { token, width: Math.max(0, base - slack), exact: !isBare && slack === 0, proper: base, drift };
  }

  /** Whether the line of the tag ends the body that the tag is in, as `<?php return; endif ?>` does. */
  private endsBody(tag: TokenIndex): boolean {
    const { tokens } = this;
    const { roles } = this.outline;
    for (let token = tag, depth = 0; token < tokens.count && tokens.line(token) === tokens.line(tag); token++) {
      if (roles[token] & Role.Closes && depth-- === 0) return true;
      if (roles[token] & Role.Opens) depth++;
    }
    return false;
  }

  private isPinned(token: TokenIndex, kind: Token): boolean {
    if (this.outline.roles[token] & Role.InHeader) return false;
    const around = this.tokens.enclosing(token);
    if (around >= 0 && this.tokens.kind(around) !== Token.OpenBrace) return false;
    return kind !== Token.Arrow && kind !== Token.NullsafeArrow && !isCloser(kind);
  }
}
