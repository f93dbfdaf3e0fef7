import { isDeepStrictEqual } from 'node:util';
import type { LineRange } from './change.js';
import type { DiffBlock, Remark } from './review.js';
import { LONGEST_SUGGESTION, UNCARRIED } from './suggestions.js';

/** A longer suggestion does not fit on a screen beside the lines that it replaces. */
export const MOST_LINES_JOINED = 20;

/**
 * Joins each remark to the one before it if only blank lines lie between them. The remarks are sorted. One that is
 * `undefined` keeps its neighbours apart. One that is not wanted is left out, unless it links two that are.
 */
export function joinNeighbours(
  remarks: readonly (Remark | undefined)[],
  isWanted: (remark: Remark) => boolean = () => true,
): Remark[] {
  const joined: Remark[] = [];
  let chain: Remark[] = [];
  for (const remark of remarks) {
    if (!remark || !canExtend(chain, remark)) chain = [];
    if (remark && isWanted(remark)) {
      const all = chain.length > 0 && join([...chain, remark]);
      if (all) joined.pop();
      joined.push(all || remark);
      chain = joined.slice(-1);
    } else if (remark && chain.length > 0) {
      chain.push(remark);
    }
  }
  return joined;
}

/**
 * One remark from the first line of some sorted remarks to their last. Undefined if no suggestion can say it all.
 * Suggestions are safe in any subset, so their joint suggestion needs no new proof.
 */
export function join(remarks: readonly Remark[]): Remark | undefined {
  const [{ path, block }] = remarks;
  if (remarks.length === 1) return remarks[0];
  if (!block || remarks.some((remark) => remark.block !== block)) return undefined;
  const lines = { first: remarks[0].lines.first, last: remarks.at(-1)!.lines.last };
  const joined = { path, lines, block, findings: remarks.flatMap(({ findings }) => findings) };
  if (remarks.every(({ suggestion }) => !suggestion)) return joined;

  const suggestion = remarks.flatMap((remark, index) => [
    ...(index > 0 ? textsBetween(block, remarks[index - 1], remark) : []),
    ...(remark.suggestion ?? textsOf(block, remark.lines)),
  ]);
  const text = suggestion.join('\n');
  const isBlank = suggestion.length > 0 && text.trim() === '';
  const changesNothing = isDeepStrictEqual(suggestion, textsOf(block, lines));
  if (isBlank || changesNothing || text.length > LONGEST_SUGGESTION || UNCARRIED.test(text)) return undefined;
  return { ...joined, suggestion };
}

export function textsOf(block: DiffBlock, { first, last }: LineRange): string[] {
  return block.texts.slice(first - block.first, last - block.first + 1);
}

function canExtend(chain: readonly Remark[], next: Remark): boolean {
  const block = chain.at(0)?.block;
  if (!block || block !== next.block || next.lines.last - chain[0].lines.first >= MOST_LINES_JOINED) return false;
  return textsBetween(block, chain.at(-1)!, next).every((text) => text.trim() === '');
}

function textsBetween(block: DiffBlock, above: Remark, below: Remark): string[] {
  return textsOf(block, { first: above.lines.last + 1, last: below.lines.first - 1 });
}
