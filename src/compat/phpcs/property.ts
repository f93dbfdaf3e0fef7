/** A property as a ruleset gives it. An array with keys is a record. */
export type PropertyValue = string | readonly string[] | Readonly<Record<string, string>>;

/** One of a sniff's properties. */
export interface Property<Value> {
  /** PHP_CodeSniffer's. */
  readonly default: Value;
  /** Other values that change what the sniff reports. With them its codes are listed, and compared in the tests. */
  readonly samples: readonly PropertyValue[];
  /** Undefined if the value is not of the property's type. */
  read(value: PropertyValue): Value | undefined;
  /** Under a value that our rules cannot follow, the sniff is listed as unsupported and does not run. */
  supports?(value: Value): boolean;
}

type Details<Value> = Partial<Pick<Property<Value>, 'samples' | 'supports'>>;

const itemsOf = (text: string): string[] => text.split(',').flatMap((item) => item.trim() || []);

function readList(value: PropertyValue): readonly string[] {
  if (typeof value === 'string') return itemsOf(value);
  return Array.isArray(value) ? value : Object.keys(value);
}

/** A ruleset writes `null` for a key without a value, which becomes empty text. */
function readMap(value: PropertyValue): Record<string, string> {
  const items = typeof value === 'string' ? itemsOf(value) : value;
  const pairs: string[][] = Array.isArray(items) ? items.map((item) => item.split('=>')) : Object.entries(items);
  return Object.fromEntries(pairs.map(([key, item = '']) => [key.trim(), item.trim().replace(/^null$/i, '')]));
}

/** Each takes PHP_CodeSniffer's default first. */
export const property = {
  boolean: (initial: boolean, details?: Details<boolean>): Property<boolean> => ({
    default: initial,
    samples: [String(!initial)],
    read: (value) => !/^\s*(?:false|0|)\s*$/i.test(String(value)),
    ...details,
  }),
  integer: (initial: number, details?: Details<number>): Property<number> => ({
    default: initial,
    samples: initial > 2 ? [String(initial >> 1)] : ['0', '1', '2'].filter((each) => Number(each) !== initial),
    read: (value) => (/^\s*\d+\s*$/.test(String(value)) ? Number(value) : undefined),
    ...details,
  }),
  text: (initial: string, details?: Details<string>): Property<string> => ({
    default: initial,
    samples: [],
    read: (value) => (typeof value === 'string' ? value : undefined),
    ...details,
  }),
  list: (initial: readonly string[], details?: Details<readonly string[]>): Property<readonly string[]> => ({
    default: initial,
    samples: [],
    read: readList,
    ...details,
  }),
  map: (
    initial: Readonly<Record<string, string>>,
    details?: Details<Readonly<Record<string, string>>>,
  ): Property<Readonly<Record<string, string>>> => ({ default: initial, samples: [], read: readMap, ...details }),
};
