import { type Context, plural, quote, replace, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

export type Side = 'Before' | 'After';

export interface GapFault {
  readonly side: Side;
  /** What stands there in place of the spaces wanted. */
  readonly found: 'nothing' | 'spaces' | 'line break';
}

export interface Spacing {
  readonly spaces: number;
  /** Otherwise more spaces pass. */
  readonly exact: boolean;
  readonly mayBreak: boolean;
}

/** What is wrong with one side of an operator, if anything. */
export function faultBeside(tokens: Tokens, token: TokenIndex, side: Side, spacing: Spacing): GapFault | undefined {
  const gap = side === 'Before' ? token - 1 : token + 1;
  if (tokens.kind(gap) !== Token.Whitespace) return spacing.spaces > 0 ? { side, found: 'nothing' } : undefined;
  const breaksLine = tokens.line(gap + 1) > tokens.line(gap);
  if (breaksLine) return spacing.mayBreak ? undefined : { side, found: 'line break' };
  // The space before a comment at the end of the line belongs to the comment.
  if (side === 'After' && spacing.mayBreak && tokens.line(tokens.next(token)) > tokens.line(token)) return undefined;
  const fits = spacing.exact ? tokens.end(gap) - tokens.start(gap) === spacing.spaces : spacing.spaces > 0;
  return fits ? undefined : { side, found: 'spaces' };
}

/** One finding for both sides of an operator. That of `?:` is two tokens. */
export function reportOperator(
  { document: { tokens }, report }: Context<'php'>,
  [first, last]: readonly [TokenIndex, TokenIndex],
  spaces: number,
  faults: readonly GapFault[],
  phpcs: readonly string[],
): void {
  if (faults.length === 0) return;
  const place = `${faults.length === 2 ? 'on each side of' : faults[0].side.toLowerCase()} ${quote(tokens.text(first, last))}`;
  const amount = spaces === 0 ? 'no space' : spaces === 1 ? 'one space' : plural(spaces, 'space');
  const isTooMuch = spaces > 0 && faults.some(({ found }) => found !== 'nothing');
  report({
    at: tokens.span(first, last),
    message: `Put ${isTooMuch ? 'exactly ' : ''}${amount} ${place}.`,
    phpcs,
    fix: () =>
      faults.map(({ side }) =>
        replace(side === 'Before' ? tokens.gapBefore(first) : tokens.gapAfter(last), ' '.repeat(spaces)),
      ),
  });
}

export function psr12Codes(faults: readonly GapFault[]): string[] {
  return faults.flatMap(({ side, found }) =>
    found === 'nothing' ? `PSR12.Operators.OperatorSpacing.NoSpace${side}` : [],
  );
}
