/** In the order of the names, which is the order in which they are listed. */
export const byName = <Item extends { name: string }>(items: Item[]): ReadonlyMap<string, Item> =>
  new Map(items.sort((a, b) => (a.name < b.name ? -1 : 1)).map((item) => [item.name, item]));
