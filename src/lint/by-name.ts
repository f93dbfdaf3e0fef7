/** What a generated index holds. In the built program, an item's module is loaded when its function is first called. */
export type Index<Item> = Readonly<Record<string, () => Item>>;

/**
 * In the order of the names, which is the order in which they are listed. `has` and `keys` load nothing and `get` loads
 * one item, but going through the values loads all, which a check has no time for.
 */
export class ByName<Item> {
  private names: readonly string[] | undefined;

  constructor(private readonly index: Index<Item>) {}

  has(name: string): boolean {
    return Object.hasOwn(this.index, name);
  }

  get(name: string): Item | undefined {
    return this.has(name) ? this.index[name]() : undefined;
  }

  get size(): number {
    return Object.keys(this.index).length;
  }

  keys(): string[] {
    return [...(this.names ??= Object.keys(this.index).sort())];
  }

  values(): Item[] {
    return this.keys().map((name) => this.index[name]());
  }

  [Symbol.iterator](): Iterator<[string, Item]> {
    return this.keys()
      .map((name): [string, Item] => [name, this.index[name]()])
      .values();
  }
}
