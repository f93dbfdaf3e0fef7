import { isCloser, isComment, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { columnAfterMarkup, indentWidth, startsInComment } from './indents.js';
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

export interface Measures {
  readonly size: number;
  readonly tabWidth: number;
  /** How much deeper than its `switch` a `case` is indented. */
  readonly caseOffset: number;
  /** Whether a line that starts with a comment has a level. */
  readonly comments: boolean;
  /** Whether a body without braces is a level. */
  readonly bareBodies: boolean;
  /** Whether a continued line outside brackets has one right place too, unless it starts with `->`. */
  readonly exact: boolean;
  /** Whether code lines up with the file's first tag where that is between two levels. */
  readonly followFirstTag: boolean;
  /** Whether a statement outside all bodies may be indented by one level. */
  readonly allowIndentedTopLevel: boolean;
}

interface Position {
  /** The level of a statement here. */
  current: number;
  /** How much less PHP_CodeSniffer accepts: in a bare block, and after the `break` of a case. */
  slack: number;
  drift: number;
}

interface Scope {
  /** Where its closer belongs. */
  readonly base: number;
  /** Where PHP_CodeSniffer wants its closer: under the line of its header, which may start with other code. */
  readonly header: number;
  /** Where its statements belong. */
  inner: number;
  /** What holds again after it. */
  readonly outer: Position;
}

const isOpeningTag = (kind: Token): boolean => kind === Token.OpenTag || kind === Token.EchoTag;

/** Works out the level of each line from the bodies around it. It reports nothing. */
export class LevelFinder {
  /** By line. A line has none if it is blank, or starts in a string, a comment or output. */
  private readonly levels: (Level | undefined)[];
  private position: Position = { current: 0, slack: 0, drift: 0 };
  private readonly scopes: Scope[] = [{ base: 0, header: 0, inner: 0, outer: { ...this.position } }];

  /** The bodies without braces that are open, outermost first. */
  private readonly nests: { last: TokenIndex; outer: Position }[] = [];

  /** The indents of the lines that hold an opening tag. A parenthesis opened on one may close under it. */
  private readonly tagIndents = new Map<number, number>();

  /** How far the latest statement outside all bodies is indented. */
  private topLevelShift = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly outline: Outline,
    private readonly measures: Measures,
  ) {
    this.levels = new Array(tokens.source.lineCount + 1).fill(undefined);
  }

  find(): readonly (Level | undefined)[] {
    const { tokens } = this;
    const { roles } = this.outline;
    for (let token = 0, lastLine = 0; token < tokens.count - 1; token++) {
      const kind = tokens.kind(token);
      if (kind === Token.Whitespace || kind === Token.InlineHtml) continue;
      const line = tokens.line(token);
      const isFirst = line > lastLine && this.opensLine(token);
      lastLine = line;
      if (isFirst || roles[token] !== 0 || isOpeningTag(kind)) this.step(token, kind, roles[token], isFirst);
    }
    return this.levels;
  }

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  /** The end of a string or heredoc belongs to its text. */
  private opensLine(token: TokenIndex): boolean {
    return (
      this.tokens.startsLine(token) &&
      !this.tokens.isInString(token) &&
      !this.tokens.isInString(token - 1) &&
      this.tokens.kind(token) !== Token.HeredocEnd
    );
  }

  private step(token: TokenIndex, kind: Token, role: number, isFirst: boolean): void {
    const { size } = this.measures;
    const line = this.tokens.line(token);
    while (this.nests.length > 0 && this.nests.at(-1)!.last < token) this.position = this.nests.pop()!.outer;
    const nests = isFirst && role & Role.Nests && this.measures.bareBodies;
    if (nests) this.nest(token);
    if (isFirst && role & Role.Starts && this.measures.allowIndentedTopLevel) this.followTopLevel(line);
    const closed = role & Role.Closes ? this.close() : undefined;
    if (role & Role.Labels) this.startCase(kind);
    if (isFirst)
      this.levels[line] = closed
        ? this.closerLevel(token, kind, closed)
        : this.levelOf(token, kind, nests ? role | Role.Starts : role);

    const { position } = this;
    const isUnchecked = isFirst
      ? kind !== Token.CloseBrace
      : isOpeningTag(this.tokens.kind(this.tokens.previous(token)));
    if (closed && isUnchecked) position.drift = this.settledIndent(line) - closed.base || position.drift;
    if (role & Role.Opens) this.open(token, role);
    else if (role & Role.Labels) position.current += size;
    else if (role & Role.Terminates) position.slack += size;
    else if (role & Role.EndsArray || (isFirst && kind === Token.CloseParen && this.scopes.length === 1))
      this.driftAfter(token);
    if (isOpeningTag(kind)) this.enterTag(token);
  }

  private followTopLevel(line: number): void {
    if (this.scopes.length > 1 || this.nests.length > 0) return;
    const { size, tabWidth } = this.measures;
    const margin = this.position.current - this.topLevelShift;
    const shift = indentWidth(this.tokens.source, line, tabWidth) === margin + size ? size : 0;
    if (shift !== this.topLevelShift) this.position = { current: margin + shift, slack: 0, drift: 0 };
    this.topLevelShift = shift;
  }

  /** Code belongs at the first whole level from its tag on. Stray spaces before a file's first tag make no level. */
  private enterTag(tag: TokenIndex): void {
    const { size, tabWidth, followFirstTag } = this.measures;
    const line = this.tokens.line(tag);
    const indent = this.settledIndent(line);
    this.tagIndents.set(line, indentWidth(this.tokens.source, line, tabWidth));
    const atFirstTag = followFirstTag ? indent : indent - (indent % size);
    this.position = { current: tag <= 1 ? atFirstTag : Math.ceil(indent / size) * size, slack: 0, drift: 0 };
    if (this.scopes.length === 1) this.topLevelShift = 0;
  }

  /** Whether the line of the tag ends the body that the tag is in, as `<?php return; endif ?>` does. */
  private endsBody(tag: TokenIndex): boolean {
    const { tokens } = this;
    const { roles } = this.outline;
    for (let token = tag; token < tokens.count && tokens.line(token) === tokens.line(tag); token++) {
      if (roles[token] & (Role.Opens | Role.Closes)) return (roles[token] & Role.Closes) !== 0;
    }
    return false;
  }

  private levelOf(token: TokenIndex, kind: Token, role: number): Level {
    const { current, slack, drift } = this.position;
    const { roles } = this.outline;
    if (isOpeningTag(kind)) {
      return {
        token,
        width: this.endsBody(token) ? 0 : this.scope.inner,
        exact: false,
        proper: -1,
        drift: this.scope.outer.drift,
      };
    }
    const tagIndent =
      kind === Token.CloseParen ? this.tagIndents.get(this.tokens.line(this.tokens.partner(token))) : undefined;
    if (tagIndent !== undefined) return { token, width: tagIndent, exact: false, proper: -1, drift };
    if (role & Role.Terminates) return { token, width: 0, exact: false, proper: current, drift };
    if (isComment(kind) && !this.measures.comments) return { token, width: 0, exact: false, proper: -1, drift };
    const exact = kind === Token.CloseTag || (role & Role.Heads) !== 0;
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

  private isPinned(token: TokenIndex, kind: Token): boolean {
    if (this.outline.roles[token] & Role.InHeader) return false;
    const around = this.tokens.enclosing(token);
    if (around >= 0 && this.tokens.kind(around) !== Token.OpenBrace) return false;
    return kind !== Token.Arrow && kind !== Token.NullsafeArrow && !isCloser(kind);
  }

  /** An `endif` or the like is checked only by its alignment. */
  private closerLevel(token: TokenIndex, kind: Token, { base, header }: Scope): Level {
    const { slack, drift } = this.position;
    if (kind !== Token.CloseBrace) return { token, width: 0, exact: false, proper: base, drift };
    if (header !== base) return { token, width: header, exact: true, proper: base, drift: 0 };
    const isBare = this.outline.roles[this.tokens.partner(token)] & Role.Bare;
    return { token, width: Math.max(0, base - slack), exact: !isBare && slack === 0, proper: base, drift };
  }

  /** A label, or the brace that follows it, belongs at the level of the cases. */
  private startCase(kind: Token): void {
    const { scope, measures } = this;
    if (kind === Token.OpenBrace) {
      this.position.current -= measures.size;
    } else {
      this.position = { ...scope.outer, current: scope.base + measures.caseOffset };
      scope.inner = this.position.current + measures.size;
    }
  }

  private open(token: TokenIndex, role: number): void {
    const { size } = this.measures;
    const outer = this.position;
    const keyword = this.outline.keywords.get(token);
    const header = keyword === undefined ? outer.current : this.settledIndent(this.tokens.line(keyword));
    if (role & Role.Floats) {
      this.position = { current: header - (header % size) + size, slack: 0, drift: 0 };
      this.scopes.push({ base: header, header, inner: this.position.current, outer });
    } else {
      const inner = outer.current + size;
      this.position = { current: inner, slack: outer.slack + (role & Role.Bare ? size : 0), drift: outer.drift };
      this.scopes.push({
        base: outer.current,
        header: (keyword === undefined ? undefined : this.columnOfInlineTag(keyword)) ?? header,
        inner,
        outer: role & Role.Labels ? { ...outer, current: inner } : outer,
      });
    }
  }

  /** In `<p><?php if ($a) {`, the structure starts at its tag. */
  private columnOfInlineTag(keyword: TokenIndex): number | undefined {
    const { tokens } = this;
    const { tabWidth } = this.measures;
    const column = columnAfterMarkup(tokens, keyword, tabWidth);
    return column === indentWidth(tokens.source, tokens.line(keyword), tabWidth) ? undefined : column;
  }

  private nest(first: TokenIndex): void {
    const outer = this.position;
    this.nests.push({ last: this.outline.ends.get(first)!, outer });
    this.position = { ...outer, current: outer.current + this.measures.size };
  }

  private close(): Scope {
    const scope = this.scopes.pop()!;
    const { current, slack, drift } = scope.outer;
    // In a template, the code may go on under its last tag or at the level of the body around it.
    this.position = { current, slack, drift: drift || this.scope.inner - current };
    return scope;
  }

  private driftAfter(closer: TokenIndex): void {
    const { tokens, position } = this;
    const around = tokens.enclosing(closer);
    if (around >= 0 && tokens.kind(around) !== Token.OpenBrace) return;
    position.drift = this.settledIndent(tokens.line(tokens.partner(closer))) - position.current;
  }

  /** The indent that the line has once it is at its level. */
  private settledIndent(line: number): number {
    const actual = indentWidth(this.tokens.source, line, this.measures.tabWidth);
    const level = this.levels[line];
    if (!level) return startsInComment(this.tokens, line) ? 0 : actual;
    if (this.measures.exact && level.width === level.proper) return level.proper;
    return passes(actual, level) ? actual : level.width;
  }
}
