import { isArrow, Token, type TokenIndex } from '../../rule-api.js';
import { followsLineBreak } from '../layout/line-gaps.js';
import { indentAfterMarkup, type LineIndents, opensInstantiation } from './line-indents.js';

const STOPS: ReadonlySet<Token> = new Set([
  Token.OpenParen,
  Token.Semicolon,
  Token.Comma,
  Token.CloseTag,
  Token.EndOfFile,
]);

/** Lines up the arrows that start lines, one level deeper than the start of their chain. */
export function placeChainedCalls(indents: LineIndents, arrows: readonly TokenIndex[]): void {
  const { tokens } = indents.php;
  // The tool that this stands in for leaves alone a chain of properties that comes before the file's first `)`.
  let firstCloser = 0;
  while (arrows.length > 0 && firstCloser < tokens.count && tokens.kind(firstCloser) !== Token.CloseParen)
    firstCloser++;
  let stop = 0;
  for (const arrow of arrows) {
    for (stop = Math.max(stop, arrow); !STOPS.has(tokens.kind(stop));) stop++;
    const isCall = tokens.kind(stop) === Token.OpenParen;
    if (!isCall && arrow < firstCloser) continue;
    const shift = indents.set(tokens.line(arrow), wantedIndent(indents, arrow), 'chainedCall');
    if (!isCall || shift.from === shift.to) continue;
    for (let token = arrow + 1; token <= tokens.partner(stop); token++)
      if (followsLineBreak(tokens, token) && !tokens.isInString(token)) indents.follow(tokens.line(token), shift);
  }
}

function wantedIndent(indents: LineIndents, arrow: TokenIndex): string {
  const { php, unit } = indents;
  const { tokens } = php;
  const end = tokens.previous(arrow);
  for (let token = end; token >= 0; token--) {
    if (tokens.kind(token) === Token.CloseParen && !opensInstantiation(php, tokens.partner(token)))
      token = tokens.partner(token);
    if (tokens.kind(token) === Token.InlineHtml) {
      const indent = indentAfterMarkup(tokens, token);
      if (indent !== undefined) return indent + unit;
    }
    if (!followsLineBreak(tokens, token)) continue;
    const indent = indents.of(tokens.line(token));
    const first = tokens.next(token - 1);
    if (!isArrow(tokens.kind(first))) return indent + unit;
    // A chain inside the arguments of a chained call is a level deeper than that call.
    const opener = tokens.next(tokens.next(first));
    return tokens.kind(opener) === Token.OpenParen && tokens.partner(opener) > end ? indent + unit : indent;
  }
  return unit;
}
