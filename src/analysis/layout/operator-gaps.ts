import { isComment, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import type { Side } from './gaps.js';

export interface Spacing {
  readonly spaces: number;
  /** Otherwise more spaces pass. */
  readonly exact: boolean;
  readonly mayBreak: boolean;
  /** If false, any white space between the operator and a comment passes. */
  readonly besideComments?: boolean;
  /** If true, the spaces before a comment at the end of the line count even where the line may break. */
  readonly trailingComments?: boolean;
  /** If false, a tab does not pass for a space under `exact`. */
  readonly allowTabs?: boolean;
}

export const SIDES: readonly Side[] = ['before', 'after'];

/** Whether one side of an operator does not have the spacing wanted. */
export function isWrongBeside(tokens: Tokens, token: TokenIndex, side: Side, spacing: Spacing): boolean {
  const gap = side === 'before' ? token - 1 : token + 1;
  if (tokens.kind(gap) !== Token.Whitespace) return spacing.spaces > 0;
  if (tokens.line(gap + 1) > tokens.line(gap)) return !spacing.mayBreak;
  if (spacing.besideComments === false && isComment(tokens.kind(side === 'before' ? gap - 1 : gap + 1))) return false;
  // The space before a comment at the end of the line belongs to the comment.
  const isCommentsOwn = side === 'after' && spacing.mayBreak && !spacing.trailingComments;
  if (isCommentsOwn && tokens.line(tokens.next(token)) > tokens.line(token)) return false;
  if (spacing.exact && spacing.allowTabs === false && tokens.source.text[tokens.start(gap)] === '\t') return true;
  return spacing.exact ? tokens.end(gap) - tokens.start(gap) !== spacing.spaces : spacing.spaces === 0;
}
