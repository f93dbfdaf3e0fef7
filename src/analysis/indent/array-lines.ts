import { isComment, type NodeOf, Token, type TokenIndex } from '../../rule-api.js';
import { followsLineBreak } from '../layout/line-gaps.js';
import { type LineIndents, NO_SHIFT, type Shift } from './line-indents.js';
import { lineWithIndent } from './indents.js';

type ArrayLike = NodeOf<'array' | 'list'>;

/** Puts each entry one level deeper than the line that opens its array. `arrays` are in the order of the text. */
export function placeArrayEntries(indents: LineIndents, arrays: readonly ArrayLike[]): void {
  const { tokens } = indents.php;
  const byOpener = new Map(arrays.map((array) => [tokens.partner(array.last), array]));
  let shift: Shift = NO_SHIFT;

  /** Returns the closer. */
  function place(opener: TokenIndex, { items, last: closer }: ArrayLike): TokenIndex {
    const base = indents.of(lineWithIndent(tokens, opener));
    const entries = items.filter((item) => item !== null);
    let entryShift = shift;
    for (let token = opener + 1, index = 0; token <= closer; token++) {
      if (token > entries[index]?.last) index++;
      if (followsLineBreak(tokens, token) && !tokens.isInString(token)) {
        const line = tokens.line(token);
        if (token > entries[index]?.first) indents.follow(line, entryShift);
        else shift = indents.set(line, isBesideCloser(token, closer) ? base : base + indents.unit, 'arrayEntry');
      }
      if (token === entries[index]?.first) entryShift = shift;
      const nested = byOpener.get(token);
      if (nested) token = place(token, nested);
    }
    return closer;
  }

  function isBesideCloser(token: TokenIndex, closer: TokenIndex): boolean {
    if (!isComment(tokens.kind(token))) return token === closer;
    if (tokens.next(token) !== closer) return false;
    for (let at = token + 1; at <= closer; at++)
      if (tokens.kind(at) !== Token.Whitespace && followsLineBreak(tokens, at)) return false;
    return true;
  }

  let done = -1;
  for (const [opener, array] of byOpener) {
    if (opener < done) continue;
    shift = NO_SHIFT;
    done = place(opener, array);
  }
}
