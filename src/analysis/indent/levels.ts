import { Token, type TokenIndex, type Tokens, widthOf } from '../../rule-api.js';
import { opensLikeDocblock } from '../comments/docblock-parts.js';
import { isOpeningTag, type Level, LineDemands, passes } from './demands.js';
import { columnAfterMarkup, indentWidth, startsInComment } from './indents.js';
import type { Measures, Position, Scope } from './nesting.js';
import { type Outline, Role } from './outline.js';

const isElse = (kind: Token): boolean => kind === Token.Else || kind === Token.ElseIf;
const movedTo = (current: number, { slack, drift }: Position): Position => ({ current, slack, drift });

/** Follows the nesting through a file, to give each line its level. It reports nothing. */
export class LevelFinder {
  /** By line. A line has none if it is blank, or starts in a string, a comment or output. */
  private readonly levels: (Level | undefined)[];
  private position: Position = { current: 0, slack: 0, drift: 0 };
  private readonly scopes: Scope[] = [
    {
      base: 0,
      header: 0,
      inner: 0,
      outer: movedTo(0, this.position),
      shift: 0,
      keywordShift: 0,
      statementLine: 0,
      floats: false,
      openerLine: 0,
    },
  ];

  /** The bodies without braces that are open, outermost first. */
  private readonly nests: { last: TokenIndex; outer: Position }[] = [];

  /** The indents of the lines that hold an opening tag. */
  private readonly tagIndents = new Map<number, number>();
  private readonly demands: LineDemands;

  /** The level around each block comment that spans lines and is no docblock or banner. */
  readonly blockComments = new Map<TokenIndex, Level>();

  /** The column of the latest closing tag that is not on the line of its opening one. */
  private markupColumn = 0;
  private latestTag: { line: number; scope: Scope } | undefined;

  /** By line, how far it moves along with the header of its body. */
  private readonly carried = new Map<number, number>();

  /** How far the latest statement outside all bodies is indented. */
  private topLevelShift = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly outline: Outline,
    private readonly measures: Measures,
  ) {
    this.levels = new Array(tokens.source.lineCount + 1).fill(undefined);
    this.demands = new LineDemands(tokens, outline, measures, this.tagIndents);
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
      if (kind === Token.BlockComment && tokens.endLine(token) > line && !opensLikeDocblock(tokens, token))
        this.blockComments.set(token, this.demands.of(token, kind, 0, this.position, this.scope));
      else if (kind === Token.CloseTag) this.leaveTag(token);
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
    if (isFirst && this.followsClosely && !(role & Role.Closes)) this.carry(line, kind);
    const closed = role & Role.Closes ? this.close(token) : undefined;
    if (role & Role.Starts) this.scope.statementLine = line;
    if (role & Role.Labels) this.startCase(kind);
    if (isFirst)
      this.levels[line] = closed
        ? this.demands.ofCloser(token, kind, this.position, closed)
        : this.demands.of(token, kind, nests ? role | Role.Starts : role, this.position, this.scope);

    const { position } = this;
    const isUnchecked = isFirst
      ? kind !== Token.CloseBrace
      : isOpeningTag(this.tokens.kind(this.tokens.previous(token)));
    if (closed && isUnchecked && !this.followsClosely)
      position.drift = this.settledIndent(line) - closed.base || position.drift;
    if (role & Role.Opens) this.open(token, role);
    else if (role & Role.Labels) position.current += size;
    else if (role & Role.Terminates) position.slack += size;
    else if (this.followsClosely) this.followList(token, kind, role);
    else if (role & Role.EndsArray || (isFirst && kind === Token.CloseParen && this.scopes.length === 1))
      this.driftAfter(token);
    if (isOpeningTag(kind)) this.enterTag(token);
  }

  /** A line that is off in the same direction as its header moves with that. */
  private carry(line: number, kind: Token): void {
    const { shift } = this.scope;
    const usual = isOpeningTag(kind) ? this.markupColumn : this.position.current + this.position.drift;
    if (shift * (usual - this.indentOf(line)) > 0) this.carried.set(line, shift);
  }

  private leaveTag(tag: TokenIndex): void {
    const { source } = this.tokens;
    const line = this.tokens.line(tag);
    if (this.tagIndents.has(line)) return;
    this.markupColumn = this.wholeLevel(
      widthOf(source.text.slice(source.lineStart(line), this.tokens.start(tag)), this.measures.tabWidth),
    );
  }

  /** After a list that spans lines, code goes on under its statement. In a body, `)` leads back to its tag or its level. */
  private followList(closer: TokenIndex, kind: Token, role: number): void {
    const { tokens, scope } = this;
    if (!(role & Role.EndsArray) && kind !== Token.CloseParen) return;
    const around = tokens.enclosing(closer);
    if (around >= 0 && tokens.kind(around) !== Token.OpenBrace) return;
    if (role & Role.EndsArray || this.scopes.length === 1)
      return this.goOnFrom(this.settledIndent(scope.statementLine || tokens.line(tokens.partner(closer))));
    if (scope === this.latestTag?.scope)
      return this.goOnFrom(this.wholeLevel(this.indentOf(this.latestTag.line) + scope.keywordShift));
    this.goOnFrom(scope.inner);
    this.position.drift += scope.keywordShift;
  }

  private goOnFrom(width: number): void {
    const { current, slack } = this.position;
    this.position =
      this.measures.followDrift === 'only'
        ? { current: width, slack, drift: 0 }
        : { current, slack, drift: width - current };
  }

  private get followsClosely(): boolean {
    return this.measures.followDrift !== 'roughly';
  }

  private indentOf(line: number): number {
    return indentWidth(this.tokens.source, line, this.measures.tabWidth);
  }

  /** Rounds up with no fraction on the way. One such value, or a `-0`, would change the shape of every position. */
  private wholeLevel(width: number): number {
    const { size } = this.measures;
    const rest = width % size;
    return rest > 0 ? width - rest + size : width - rest;
  }

  private followTopLevel(line: number): void {
    if (this.scopes.length > 1 || this.nests.length > 0) return;
    const { size } = this.measures;
    const margin = this.position.current - this.topLevelShift;
    const shift = this.indentOf(line) === margin + size ? size : 0;
    if (shift !== this.topLevelShift) this.position = { current: margin + shift, slack: 0, drift: 0 };
    this.topLevelShift = shift;
  }

  /** Code belongs at the first whole level from its tag on. Stray spaces before a file's first tag make no level. */
  private enterTag(tag: TokenIndex): void {
    const { size, followFirstTag } = this.measures;
    const line = this.tokens.line(tag);
    const indent = this.followsClosely && !this.tokens.startsLine(tag) ? this.indentOf(line) : this.settledIndent(line);
    this.tagIndents.set(line, this.indentOf(line));
    const atFirstTag = followFirstTag ? indent : indent - (indent % size);
    this.position = { current: tag <= 1 ? atFirstTag : this.wholeLevel(indent), slack: 0, drift: 0 };
    // PHP_CodeSniffer finds no indent before a tag on a line that starts with code.
    if (this.followsClosely && this.levels[line] && !isOpeningTag(this.tokens.kind(this.levels[line].token)))
      this.position.drift = 0 - this.position.current;
    this.latestTag = { line, scope: this.scope };
    if (this.scopes.length === 1) this.topLevelShift = 0;
  }

  /** A label, or the brace that follows it, belongs at the level of the cases. */
  private startCase(kind: Token): void {
    const { scope, measures } = this;
    if (kind === Token.OpenBrace) {
      this.position.current -= measures.size;
    } else {
      this.position = movedTo(scope.base + measures.caseOffset, scope.outer);
      scope.inner = this.position.current + measures.size;
    }
  }

  private open(token: TokenIndex, role: number): void {
    const { size } = this.measures;
    const outer = this.position;
    const keyword = this.outline.keywords.get(token);
    const header = keyword === undefined ? outer.current : this.settledIndent(this.tokens.line(keyword));
    const shift = keyword === undefined ? this.scope.shift : this.shiftOf(this.tokens.line(keyword));
    const keywordShift = keyword !== undefined && this.tokens.startsLine(keyword) ? shift : 0;
    const openerLine = this.tokens.line(token);
    // All scopes have their fields in one order, and so one shape.
    if (role & Role.Floats) {
      const inner = header - (header % size) + size;
      this.position = { current: inner, slack: 0, drift: 0 };
      this.scopes.push({
        base: header,
        header,
        inner,
        outer,
        shift,
        keywordShift,
        statementLine: 0,
        floats: true,
        openerLine,
      });
      return;
    }
    const inner = outer.current + size;
    this.position = { current: inner, slack: outer.slack + (role & Role.Bare ? size : 0), drift: outer.drift };
    this.scopes.push({
      base: outer.current,
      header: (keyword === undefined ? undefined : this.columnOfInlineTag(keyword)) ?? header,
      inner,
      outer: role & Role.Labels ? movedTo(inner, outer) : outer,
      shift,
      keywordShift,
      statementLine: 0,
      floats: false,
      openerLine,
    });
  }

  /** How far a line has to move to reach its level. One with a tag is output, and stays. */
  private shiftOf(line: number): number {
    return this.tagIndents.has(line) ? 0 : this.settledIndent(line) - this.indentOf(line);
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
    this.position = movedTo(outer.current + this.measures.size, outer);
  }

  private close(closer: TokenIndex): Scope {
    const scope = this.scopes.pop()!;
    const { current, slack, drift } = scope.outer;
    // In a template, the code may go on under its last tag or at the level of the body around it.
    this.position = { current, slack, drift: drift || this.scope.inner - current };
    const line = this.tokens.line(closer);
    if (this.followsClosely && !scope.floats && scope.openerLine < line) {
      // In `<?php else : ?>`, the new branch is measured from its own line.
      const opensBranch = isElse(this.tokens.kind(closer)) && !this.tokens.startsLine(closer);
      this.goOnFrom(
        this.wholeLevel(opensBranch ? (this.columnOfInlineTag(closer) ?? this.settledIndent(line)) : scope.header),
      );
    }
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
    const actual = this.indentOf(line);
    const level = this.levels[line];
    if (!level) return startsInComment(this.tokens, line) ? 0 : actual;
    if (this.measures.exact && level.width === level.proper) return level.proper;
    return passes(actual, level) ? actual + (this.carried.get(line) ?? 0) : level.width;
  }
}
