import type { Edit } from '../../text/edits.js';
import { shared } from '../../text/shared.js';
import type { PhpFile } from '../php-file.js';
import { CAST_TYPES, isCloser, isComment, isOpener, Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';

const LAYOUT = /^[ \t\r\n]*$/;
const INDENT = /^[ \t]*$/;
const LINE_BREAK = /[\r\n]/;

/** Proves sorted edits that only change white space between tokens, or at the line ends of a comment. */
export function isLayoutOnly(php: PhpFile, edits: readonly Edit[]): boolean {
  const { tokens } = php;
  for (let index = 0; index < edits.length;) {
    const { start, end, text } = edits[index];
    if (!LAYOUT.test(text)) return false;
    const token = tokens.at(start);
    if (start > tokens.start(token) && isComment(tokens.kind(token))) {
      if (!isAtCommentLineEdge(tokens, token, edits[index++])) return false;
      continue;
    }
    const left = tokens.kind(token) === Token.Whitespace ? token - 1 : tokens.previousVisible(token);
    const right = tokens.nextVisible(left);
    if (left < 0 || end > tokens.start(right)) return false;

    let gap = '';
    let done = tokens.end(left);
    for (; index < edits.length && edits[index].end <= tokens.start(right); index++) {
      gap += tokens.source.text.slice(done, edits[index].start) + edits[index].text;
      done = edits[index].end;
    }
    gap += tokens.source.text.slice(done, tokens.start(right));
    if (!LAYOUT.test(gap) || !mayStandBetween(tokens, left, right, gap)) return false;
    // To PHP 7 an attribute is a comment, so its line breaks matter.
    if (php.reading.oldest < 800 && attributeLinesOf(tokens).has(tokens.line(left))) return false;
  }
  return true;
}

const attributeLinesOf = shared(
  (tokens: Tokens): ReadonlySet<number> =>
    new Set(tokens.ofKind(Token.OpenAttribute).map((token) => tokens.line(token))),
);

function isAtCommentLineEdge(tokens: Tokens, comment: TokenIndex, { start, end, text }: Edit): boolean {
  const { source } = tokens;
  if (end > tokens.end(comment) || !INDENT.test(text + source.text.slice(start, end))) return false;
  const line = source.lineAt(start);
  return end <= source.indentEnd(line) || end === source.lineEnd(line);
}

function mayStandBetween(tokens: Tokens, left: TokenIndex, right: TokenIndex, gap: string): boolean {
  const before = tokens.kind(left);
  const after = tokens.kind(right);
  if (tokens.isInString(left) || tokens.isInString(right) || endsOutsideCode(before)) return false;
  if (after === Token.HeredocEnd || after === Token.HaltData || followsHeredoc(tokens, left)) return false;
  if (before === Token.LineComment) return LINE_BREAK.test(gap) || after === Token.EndOfFile;
  if (mayFormCast(tokens, left, right)) return false;
  return gap !== '' || (before !== Token.OpenTag && (neverJoins(before) || neverJoins(after)));
}

const endsOutsideCode = (kind: Token): boolean =>
  kind === Token.ByteOrderMark || kind === Token.Shebang || (kind >= Token.CloseTag && kind <= Token.HaltData);

const neverJoins = (kind: Token): boolean =>
  isOpener(kind) || isCloser(kind) || kind === Token.Comma || kind === Token.Semicolon;

function followsHeredoc(tokens: Tokens, left: TokenIndex): boolean {
  const last = tokens.kind(left) === Token.Semicolon ? left - 1 : left;
  return tokens.kind(last) === Token.HeredocEnd;
}

/** `(int)` is one token only while it stands on one line. */
function mayFormCast(tokens: Tokens, left: TokenIndex, right: TokenIndex): boolean {
  const inner = tokens.kind(left) === Token.OpenParen ? right : tokens.kind(right) === Token.CloseParen ? left : -1;
  if (inner < 0 || tokens.partner(tokens.next(inner)) !== tokens.previous(inner)) return false;
  return tokens.kind(inner) !== Token.Variable && CAST_TYPES.has(tokens.text(inner).toLowerCase());
}
