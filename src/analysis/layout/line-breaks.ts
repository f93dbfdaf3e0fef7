import {
  type Context,
  type Edit,
  insert,
  isComment,
  type PhpFile,
  remove,
  replace,
  shared,
  type Source,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../rule-api.js';
import { lineOfCode } from '../indent/indents.js';

/** One level, going by the first indented line of code. The rule `indent` corrects a wrong guess. */
const levelOf = shared((php: PhpFile) => {
  for (const match of php.source.text.matchAll(/^(\t| {2})[ \t]*[^\s*]/gm)) {
    if (php.regionAt(match.index) !== 'literal') return match[1] === '\t' ? '\t' : '    ';
  }
  return '    ';
});

/** The last of the comments that follow the token on its line, or else the token. */
export function withTrailingComments(tokens: Tokens, token: TokenIndex): TokenIndex {
  let last = token;
  while (isComment(tokens.kind(tokens.nextVisible(last))) && !tokens.endsLine(last)) last = tokens.nextVisible(last);
  return last;
}

export function isOneSpace(tokens: Tokens, token: TokenIndex): boolean {
  const start = tokens.start(token);
  return tokens.end(token) === start + 1 && tokens.source.text.charCodeAt(start) === 32;
}

/** Moves a semicolon up to the code that it ends. Comments in between end up behind it. */
export function attachSemicolon(tokens: Tokens, semicolon: TokenIndex): Edit | Edit[] {
  const code = tokens.previous(semicolon);
  const gap = tokens.gapBefore(semicolon);
  if (!tokens.hasCommentBetween(code, semicolon)) return remove(gap);
  return [insert(tokens.end(code), ';'), remove({ start: gap.start, end: tokens.end(semicolon) })];
}

/** Edits that move a token to a line of its own, or up to the code before it. */
export class LineBreaks {
  private readonly tokens: Tokens;
  private readonly source: Source;
  private readonly php: PhpFile;

  constructor({ document, source }: Pick<Context<'php'>, 'document' | 'source'>) {
    this.tokens = document.tokens;
    this.source = source;
    this.php = document;
  }

  /** A line break, with the indent of the line of `anchor` and some levels more. */
  newLine(anchor: TokenIndex, levels: number = 0): string {
    const { source } = this;
    return source.eol + source.indentOf(lineOfCode(this.tokens, anchor)) + levelOf(this.php).repeat(levels);
  }

  before(token: TokenIndex, anchor: TokenIndex, levels: number = 0): Edit {
    return replace(this.tokens.gapBefore(token), this.newLine(anchor, levels));
  }

  /** The edits that let the later lines of some code follow its start to a new line. */
  follow(first: TokenIndex, last: TokenIndex, anchor: TokenIndex, levels: number): Edit[] {
    const { tokens, source } = this;
    const former = source.indentOf(lineOfCode(tokens, first));
    const indent = this.newLine(anchor, levels).slice(source.eol.length);
    const edits: Edit[] = [];
    for (let line = tokens.line(first) + 1; line <= tokens.line(last) && indent !== former; line++) {
      const start = source.lineStart(line);
      const region = this.php.regionAt(start);
      if (source.isBlank(line) || region === 'literal' || region === 'output' || !source.text.startsWith(former, start))
        continue;
      edits.push(replace({ start, end: start + former.length }, indent));
    }
    return edits;
  }

  /** Puts the token right after the code before it. Comments in between end up behind it. */
  pullUp(token: TokenIndex, space: string): Edit | Edit[] {
    const { tokens } = this;
    const previous = tokens.previous(token);
    if (tokens.previousVisible(token) === previous) return replace(tokens.gapBefore(token), space);
    const left = tokens.endsLine(token)
      ? { start: tokens.gapBefore(token).start, end: tokens.end(token) }
      : { start: tokens.start(token), end: tokens.gapAfter(token).end };
    return [insert(tokens.end(previous), space + tokens.text(token)), remove(left)];
  }

  /** Moves a comma that starts a line to the end of the code before it, and keeps the line break. */
  carryUp(comma: TokenIndex): Edit | Edit[] {
    const { tokens } = this;
    if (tokens.endsLine(comma)) return this.pullUp(comma, '');
    const left = { start: tokens.start(comma), end: tokens.gapAfter(comma).end };
    return [insert(tokens.end(tokens.previous(comma)), ','), remove(left)];
  }

  /** Closes the gap before the token, unless a line comment would swallow it. */
  join(token: TokenIndex, space: string): Edit | undefined {
    const { tokens } = this;
    if (tokens.kind(tokens.previousVisible(token)) === Token.LineComment) return undefined;
    return replace(tokens.gapBefore(token), space);
  }

  /** Removes the lines between the token and the visible one before it. */
  removeBlankLinesBefore(token: TokenIndex): Edit {
    const { tokens, source } = this;
    const first = tokens.endLine(tokens.previousVisible(token)) + 1;
    return remove({ start: source.lineStart(first), end: source.lineStart(tokens.line(token)) });
  }
}
