import {
  isComment,
  plural,
  shared,
  type Source,
  Token,
  type TokenIndex,
  type Tokens,
  widthOf,
} from '../../rule-api.js';

/** Where no tab width is set, a tab is taken for four columns. */
export const USUAL_TAB_WIDTH = 4;

/** How many columns the indent of a line spans. */
export function indentWidth(source: Source, line: number, tabWidth: number): number {
  const { text } = source;
  let width = 0;
  for (let at = source.lineStart(line); ; at++) {
    const code = text.charCodeAt(at);
    if (code === 32) width++;
    else if (code === 9) width += tabWidth - (width % tabWidth);
    else return width;
  }
}

/** Markup that is longer than this lines up with nothing. */
const LONGEST_LEAD = 1000;

/** Where markup opens the token's line, the column of the first tag on it. */
export function columnAfterMarkup(tokens: Tokens, token: TokenIndex, tabWidth: number): number | undefined {
  if (tokens.startsLine(token)) return undefined;
  const start = tokens.source.lineStart(tokens.line(token));
  const first = tokens.at(start);
  if (tokens.kind(first) !== Token.InlineHtml) return undefined;
  return widthOf(tokens.source.text.slice(start, Math.min(tokens.end(first), start + LONGEST_LEAD)), tabWidth);
}

/** As many tabs as fit, then spaces. */
export function tabsFor(width: number, tabWidth: number): string {
  return '\t'.repeat(Math.floor(width / tabWidth)) + ' '.repeat(width % tabWidth);
}

/** For each line that starts inside a string, the first line before it that does not. */
const linesInStrings = shared((tokens: Tokens): ReadonlyMap<number, number> => {
  const origins = new Map<number, number>();
  for (let token = 0; token < tokens.count - 1; token++) {
    const kind = tokens.kind(token);
    if (kind !== Token.String && !tokens.isInString(token + 1)) continue;
    const first = tokens.line(token);
    token = Math.max(token, tokens.partner(token));
    for (let line = first + 1; line <= tokens.endLine(token); line++) origins.set(line, origins.get(first) ?? first);
  }
  return origins;
});

/** A line that starts inside a comment has no indent of its own. */
export function startsInComment(tokens: Tokens, line: number): boolean {
  const first = tokens.at(tokens.source.lineStart(line));
  return isComment(tokens.kind(first)) && tokens.line(first) < line;
}

/** The token's line or, if that starts inside a string, the line on which the string starts. */
export function lineOfCode(tokens: Tokens, token: TokenIndex): number {
  const line = tokens.line(token);
  return linesInStrings(tokens).get(line) ?? line;
}

/** A message that asks for an indent. */
export function describeIndent(subject: string, indent: string): string {
  if (indent === '') return `Remove the indent of ${subject}.`;
  const tabs = indent.replaceAll(' ', '').length;
  const spaces = indent.length - tabs;
  const parts = [tabs > 0 ? plural(tabs, 'tab') : [], spaces > 0 ? plural(spaces, 'space') : []].flat();
  return `Indent ${subject} by ${parts.join(' and ')}.`;
}

/** The token's line or, if that starts inside a string or comment, the last line before it that does not. */
export function lineWithIndent(tokens: Tokens, token: TokenIndex): number {
  let line = lineOfCode(tokens, token);
  while (startsInComment(tokens, line)) line = lineOfCode(tokens, tokens.at(tokens.source.lineStart(line)));
  return line;
}
