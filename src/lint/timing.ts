/** Milliseconds by the name of a rule. */
export type Timings = Map<string, number>;

/** Creates a rule's visitor so that all the time in the rule's own code is put to its name. */
export function timed(create: () => object, name: string, timings: Timings): object {
  const measure = <Result>(work: () => Result): Result => {
    const start = performance.now();
    const result = work();
    timings.set(name, (timings.get(name) ?? 0) + performance.now() - start);
    return result;
  };
  const wrap = (part: unknown): unknown => {
    if (typeof part === 'function') return (...values: unknown[]): unknown => measure(() => part(...values));
    if (Array.isArray(part)) return part.map(wrap);
    if (typeof part !== 'object' || part === null) return part;
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, wrap(value)]));
  };
  return wrap(measure(create)) as object;
}
