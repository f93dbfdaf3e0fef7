import {
  type Edit,
  isCloser,
  isComment,
  isOpener,
  type PhpFile,
  replace,
  Token,
  type TokenIndex,
} from '../../../../src/rule-api.js';
import { indentWidth } from '../../../../src/analysis/indent/indents.js';
import type { Level } from '../../../../src/analysis/indent/demands.js';
import { type Outline, Role } from '../../../../src/analysis/indent/outline.js';

/** Moves a line together with the lines that belong to it, so that they keep their place relative to it. */
export class Mover {
  constructor(
    private readonly php: PhpFile,
    private readonly outline: Outline,
    private readonly levels: readonly (Level | undefined)[],
    private readonly tabWidth: number,
    private readonly spell: (width: number) => string,
  ) {}

  move(token: TokenIndex, width: number): Edit[] {
    const { tokens, source } = this.php;
    const line = tokens.line(token);
    const actual = this.widthOf(line);
    const first = this.firstOfCommentsAbove(token, actual);
    const last = this.lastOfCommentsBelow(this.lastCarried(token, width < actual), actual);
    const edits: Edit[] = [];
    for (let each = tokens.line(first); each <= tokens.endLine(last); each++) {
      const indent = { start: source.lineStart(each), end: source.indentEnd(each) };
      if (source.isBlank(each) || !this.isMovable(each)) continue;
      edits.push(replace(indent, this.spell(Math.max(0, this.widthOf(each) + width - actual))));
    }
    return edits;
  }

  private widthOf(line: number): number {
    return indentWidth(this.php.source, line, this.tabWidth);
  }

  private isMovable(line: number): boolean {
    const level = this.levels[line];
    if (!level) return this.php.regionAt(this.php.source.lineStart(line)) === 'comment';
    const kind = this.php.tokens.kind(level.token);
    return kind !== Token.OpenTag && kind !== Token.EchoTag;
  }

  private isCommentAt(token: TokenIndex, width: number): boolean {
    const { tokens } = this.php;
    return isComment(tokens.kind(token)) && tokens.startsLine(token) && this.widthOf(tokens.line(token)) === width;
  }

  private firstOfCommentsAbove(token: TokenIndex, width: number): TokenIndex {
    const { tokens } = this.php;
    if (this.outline.roles[token] & Role.Closes || isComment(tokens.kind(token))) return token;
    let first = token;
    while (this.isCommentAt(tokens.previousVisible(first), width)) first = tokens.previousVisible(first);
    return first;
  }

  /** Comments at the end of a body have no statement below them to move with. */
  private lastOfCommentsBelow(token: TokenIndex, width: number): TokenIndex {
    const { tokens } = this.php;
    if (isComment(tokens.kind(token)) || !(this.outline.roles[tokens.next(token)] & (Role.Closes | Role.Labels)))
      return token;
    let last = token;
    for (let next = tokens.nextVisible(last); isComment(tokens.kind(next)); next = tokens.nextVisible(next)) {
      if (tokens.startsLine(next) && !this.isCommentAt(next, width)) break;
      last = next;
    }
    return last;
  }

  /**
   * The end of the statement or the brackets that start on the line. The statements of a body have levels of their
   * own, but are never pulled left by them, so a body that was pushed right as a whole comes back as a whole.
   */
  private lastCarried(first: TokenIndex, movesLeft: boolean): TokenIndex {
    const { tokens } = this.php;
    const { roles } = this.outline;
    if (isComment(tokens.kind(first))) return first;
    const line = tokens.line(first);
    const isStatement = (roles[first] & (Role.Starts | Role.Heads)) !== 0 && !(roles[first] & Role.Labels);
    for (let token = first; ; token = tokens.next(token)) {
      const kind = tokens.kind(token);
      const isBody = (roles[token] & (Role.Opens | Role.Floats)) === Role.Opens;
      const closer = isOpener(kind) ? tokens.partner(token) : token;
      if (isBody && !(movesLeft && closer > token && this.widthOf(tokens.line(closer)) === this.widthOf(line)))
        return token;
      token = closer;
      const next = tokens.next(token);
      const endsLine = tokens.line(next) > tokens.endLine(token);
      const endsStatement = kind === Token.Semicolon || isBody || roles[next] & (Role.Starts | Role.Closes);
      if (kind === Token.CloseTag || tokens.kind(next) === Token.EndOfFile) return token;
      if (endsLine && (!isStatement || endsStatement)) return token;
      // A continued line carries what follows `})` below it. If each such line did, a long chain would take quadratic time.
      const goesOn = isCloser(tokens.kind(token)) && tokens.startsLine(token) && !isCloser(tokens.kind(first));
      if (!isStatement && tokens.endLine(token) > line && !goesOn) return token;
    }
  }
}
