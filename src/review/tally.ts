/** How often each key occurs. A plain map, so that it can cross threads. */
export type Tally<Key = string> = Map<Key, number>;

/** Gives the count after adding. */
export function add<Key>(tally: Tally<Key>, key: Key, count: number = 1): number {
  const total = (tally.get(key) ?? 0) + count;
  tally.set(key, total);
  return total;
}

/** Uses up one occurrence, if one is left. */
export function take<Key>(tally: Tally<Key>, key: Key): boolean {
  const count = tally.get(key);
  if (count) tally.set(key, count - 1);
  return Boolean(count);
}
