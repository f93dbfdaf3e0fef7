import { isDeepStrictEqual } from 'node:util';
import type { LineRange } from './change.js';
import type { DiffBlock, FindingGroup } from './review.js';
import { LONGEST_SUGGESTION, UNSAFE_IN_COMMENT } from './suggestions.js';

/** A longer suggestion does not fit on a screen beside the lines that it replaces. */
export const MOST_LINES_JOINED = 20;

/**
 * Joins each group to the one before it if only blank lines lie between them. The groups are sorted. One that is
 * `undefined` keeps its neighbours apart. One that is not wanted is left out, unless it links two that are.
 */
export function joinNeighbours(
  groups: readonly (FindingGroup | undefined)[],
  isWanted: (group: FindingGroup) => boolean = () => true,
): FindingGroup[] {
  const joined: FindingGroup[] = [];
  let chain: FindingGroup[] = [];
  for (const group of groups) {
    if (!group || !canExtend(chain, group)) chain = [];
    if (group && isWanted(group)) {
      const all = chain.length > 0 && join([...chain, group]);
      if (all) joined.pop();
      joined.push(all || group);
      chain = joined.slice(-1);
    } else if (group && chain.length > 0) {
      chain.push(group);
    }
  }
  return joined;
}

/**
 * One group from the first line of some sorted groups to their last. Undefined if no suggestion can say it all.
 * Suggestions are safe in any subset, so their joint suggestion needs no new proof.
 */
export function join(groups: readonly FindingGroup[]): FindingGroup | undefined {
  const [{ path, block }] = groups;
  if (groups.length === 1) return groups[0];
  if (!block || groups.some((group) => group.block !== block)) return undefined;
  const lines = { first: groups[0].lines.first, last: groups.at(-1)!.lines.last };
  const joined = { path, lines, block, findings: groups.flatMap(({ findings }) => findings) };
  if (groups.every(({ suggestion }) => !suggestion)) return joined;

  const suggestion = groups.flatMap((group, index) => [
    ...(index > 0 ? textsBetween(block, groups[index - 1], group) : []),
    ...(group.suggestion ?? textsOf(block, group.lines)),
  ]);
  const text = suggestion.join('\n');
  const isBlank = suggestion.length > 0 && text.trim() === '';
  const changesNothing = isDeepStrictEqual(suggestion, textsOf(block, lines));
  if (isBlank || changesNothing || text.length > LONGEST_SUGGESTION || UNSAFE_IN_COMMENT.test(text)) return undefined;
  return { ...joined, suggestion };
}

export function textsOf(block: DiffBlock, { first, last }: LineRange): string[] {
  return block.texts.slice(first - block.first, last - block.first + 1);
}

function canExtend(chain: readonly FindingGroup[], next: FindingGroup): boolean {
  const block = chain.at(0)?.block;
  if (!block || block !== next.block || next.lines.last - chain[0].lines.first >= MOST_LINES_JOINED) return false;
  return textsBetween(block, chain.at(-1)!, next).every((text) => text.trim() === '');
}

function textsBetween(block: DiffBlock, above: FindingGroup, below: FindingGroup): string[] {
  return textsOf(block, { first: above.lines.last + 1, last: below.lines.first - 1 });
}
