import { isComment, KEYWORDS, type PhpFile, Token, type TokenIndex } from '../../rule-api.js';
import { blankLinesAfter } from './line-gaps.js';

// prettier-ignore
export const STATEMENT_STARTS = [
  'break', 'case', 'continue', 'declare', 'default', 'do', 'docblock', 'exit', 'for', 'foreach', 'goto', 'if', 'include',
  'include_once', 'require', 'require_once', 'return', 'switch', 'throw', 'try', 'while', 'yield', 'yield from',
] as const;

export type StatementStart = (typeof STATEMENT_STARTS)[number];

export function kindOfStart(start: StatementStart): Token {
  return start === 'docblock' ? Token.DocComment : (KEYWORDS.get(start) ?? Token.YieldFrom);
}

/** Whether the keyword or docblock starts a statement, and another one comes before it. */
export function followsStatement(php: PhpFile, start: TokenIndex): boolean {
  const { tokens } = php;
  const previous = tokens.kind(tokens.previous(start));
  if (previous !== Token.Semicolon && previous !== Token.CloseBrace) return false;
  const kind = tokens.kind(start);
  if (kind === Token.While) return php.ownerOf(start).kind !== 'do';
  return kind !== Token.Case || php.ownerOf(start).kind !== 'enumCase';
}

/**
 * The token after which a blank line would separate a statement, with the comments right above it, from the statement
 * before. It is -1 where there is none before, or where a comment between them already has a blank line beside it.
 */
export function gapWantedBefore(php: PhpFile, start: TokenIndex): TokenIndex {
  const { tokens } = php;
  if (!followsStatement(php, start)) return -1;
  let above = tokens.previousVisible(start);
  while (
    isComment(tokens.kind(above)) &&
    blankLinesAfter(tokens, above) <= 0 &&
    blankLinesAfter(tokens, tokens.previousVisible(above)) === 0
  )
    above = tokens.previousVisible(above);
  return tokens.line(above) === tokens.line(tokens.previous(start)) ? above : -1;
}
