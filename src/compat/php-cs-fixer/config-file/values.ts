import type { FixerConfig, FinderObject } from './objects.js';

export type Key = string | number;

/** Never changed once it is made, as PHP's arrays are values. */
export type PhpArray = ReadonlyMap<Key, Value>;

export type Value = null | boolean | number | string | PhpArray | FixerConfig | FinderObject | Unknown;

/** What only running the code would tell. It does no harm until a setting depends on it, and is then thrown. */
export class Unknown extends Error {
  constructor(
    readonly path: string,
    readonly line: number,
    /** A sentence. */
    problem: string,
  ) {
    super(problem);
  }
}

/** A value is not of the kind that its use needs. The evaluator adds the place. */
export class WrongValue extends Error {}

export class OverBudget extends Error {}

/** In characters of text. A real file takes less than a hundredth of it. */
const BUDGET = 10_000_000;
const COST_OF_ENTRY = 10;

/** Bounds time and memory alike: each step is paid for, and so is all that it builds. */
export class Budget {
  private left = BUDGET;

  spend(cost: number): void {
    if ((this.left -= cost) < 0) throw new OverBudget();
  }

  spendOn(value: Value): void {
    this.spend(typeof value === 'string' ? value.length : isArray(value) ? value.size * COST_OF_ENTRY : 1);
  }
}

export const isArray = (value: Value | undefined): value is PhpArray => value instanceof Map;

function refuse(value: Value | undefined): never {
  throw value instanceof Unknown ? value : new WrongValue();
}

export const asArray = (value: Value | undefined): PhpArray => (isArray(value) ? value : refuse(value));

export function asText(value: Value | undefined): string {
  if (value === null || typeof value === 'boolean') return value ? '1' : '';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : refuse(value);
}

export function asBoolean(value: Value | undefined): boolean {
  if (value === undefined || value instanceof Unknown) return refuse(value);
  return isArray(value) ? value.size > 0 : value !== '0' && Boolean(value);
}

export function asKey(value: Value | undefined): Key {
  const text = asText(value);
  return /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

export const listOf = (values: readonly Value[]): PhpArray => new Map(values.entries());

/** One value or an array of them, as the Finder's methods take. */
export const itemsOf = (value: Value): Value[] => (isArray(value) ? [...value.values()] : [value]);

export class ArrayBuilder {
  readonly array = new Map<Key, Value>();
  private nextIndex = 0;

  constructor(from: PhpArray = new Map()) {
    for (const [key, value] of from) this.set(key, value);
  }

  /** Without a key, it appends. */
  set(key: Key | undefined, value: Value): this {
    const place = key ?? this.nextIndex;
    if (typeof place === 'number') this.nextIndex = Math.max(this.nextIndex, place + 1);
    this.array.set(place, value);
    return this;
  }

  /** As `array_merge` and `...` do. */
  merge(other: PhpArray): this {
    for (const [key, value] of other) this.set(typeof key === 'number' ? undefined : key, value);
    return this;
  }
}

const MAX_DEPTH = 20;

/** As JSON would hold it. */
export function toData(value: Value, budget: Budget, depth: number = 0): unknown {
  budget.spendOn(value);
  if (value === null || typeof value !== 'object') return value;
  if (depth > MAX_DEPTH) throw new OverBudget();
  const entries = [...asArray(value)].map(([key, each]): [Key, unknown] => {
    budget.spendOn(key);
    return [key, toData(each, budget, depth + 1)];
  });
  return entries.every(([key]) => typeof key === 'number')
    ? entries.map(([, each]) => each)
    : Object.fromEntries(entries);
}
