import { isComment, Token } from '../../rule-api.js';
import type { LineIndents } from './line-indents.js';

const FOUR_SPACES = '    ';

/** A tab counts as four spaces. Between tokens, it absorbs up to three spaces before it. */
function expandTabs(indent: string, inComment: boolean): string {
  if (!inComment) return indent.replace(/(?:(?<! ) {1,3})?\t/g, FOUR_SPACES);
  return indent.replace(/^ {1,3}\t/, '\t').replaceAll('\t', FOUR_SPACES);
}

/** Rewrites the indent of code and comments in the characters of the unit. */
export function convertIndents(indents: LineIndents, blankLines: boolean): void {
  const { tokens, source } = indents.php;
  const wantsTabs = indents.unit === '\t';
  if (!wantsTabs && !source.text.includes('\t')) return;
  for (let line = 2; line <= source.lineCount; line++) {
    const indent = source.indentOf(line);
    if (!indent.includes(wantsTabs ? ' ' : '\t') || (!blankLines && source.isBlank(line))) continue;
    const token = tokens.at(source.lineStart(line));
    const inComment = isComment(tokens.kind(token));
    if (!inComment && (tokens.kind(token) !== Token.Whitespace || tokens.isInString(token))) continue;
    const spaces = expandTabs(indent, inComment);
    indents.set(line, wantsTabs ? spaces.replaceAll(FOUR_SPACES, '\t') : spaces, 'character');
  }
}
