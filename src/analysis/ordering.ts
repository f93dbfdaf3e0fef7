import { type Edit, replace, type Source, type Span } from '../rule-api.js';

export type Comparison<Item> = (a: Item, b: Item) => number;

/** By character code. Where case does not count, letters sort as small ones, and so after `_`. */
export function compareText(a: string, b: string, caseSensitive: boolean): number {
  const [left, right] = caseSensitive ? [a, b] : [a.toLowerCase(), b.toLowerCase()];
  return Number(left > right) - Number(left < right);
}

/** The first item that belongs before the one in front of it. */
export function firstOutOfOrder<Item>(
  items: readonly Item[],
  compare: Comparison<Item>,
): { item: Item; previous: Item } | undefined {
  const index = items.findIndex((item, at) => at > 0 && compare(items[at - 1], item) > 0);
  return index < 0 ? undefined : { item: items[index], previous: items[index - 1] };
}

/** Fills the places of the items with their texts in sorted order. What stands between them stays. */
export function sortInPlace<Item>(
  { text }: Source,
  items: readonly Item[],
  compare: Comparison<Item>,
  spanOf: (item: Item) => Span,
): Edit[] {
  return items.toSorted(compare).flatMap((item, index) => {
    const { start, end } = spanOf(item);
    return item === items[index] ? [] : replace(spanOf(items[index]), text.slice(start, end));
  });
}
