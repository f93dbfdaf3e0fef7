import type { FactsOf, Messages } from '../lint/messages.js';
import type { TypedRule } from '../lint/rule.js';

/** For each fact a value that it must have, or a list of them. A test of all facts serves for anything else. */
export type FactTest<Facts> =
  { readonly [Name in keyof Facts]?: Facts[Name] | readonly Facts[Name][] } | ((facts: Facts) => boolean);

/** The last parts of the codes that a kind of report goes by. A ruleset or a comment may name any of them. */
export interface Codes<Facts> {
  /** The one that we give. With `variants`, any one of those, and all have its severity. */
  readonly code: string;
  /** Where the code is built from a name in the checked file, so that the codes cannot be listed. */
  readonly variants?: { readonly pattern: RegExp; codeFor(facts: Facts): string };
  /** Where a newer version of the linter has another code for these reports. */
  readonly newCode?: string;
}

export const goesBy = ({ code, variants, newCode }: Codes<unknown>, last: string): boolean =>
  last === code || last === newCode || (variants?.pattern.test(last) ?? false);

/** Which of a rule's reports a check of another linter makes, and its codes for them. */
export type Mapping<Table extends Messages> = {
  [Id in keyof Table & string]: Codes<FactsOf<Table[Id]>> & {
    readonly id: Id;
    readonly when?: FactTest<FactsOf<Table[Id]>>;
  };
}[keyof Table & string];

export type Options = Readonly<Record<string, unknown>>;

/** How a check of another linter is done by one of our rules. */
export interface RuleUse {
  readonly rule: string;
  readonly options: Options;
  readonly fallbacks: Options;
  readonly mappings: readonly (Codes<unknown> & {
    readonly id: string;
    readonly applies?: (facts: unknown) => boolean;
  })[];
}

/**
 * @param options Every option that the mapped reports depend on, even at its default. The others may be set by another
 * check that shares the instance.
 * @param fallbacks Options that hold unless another check states them.
 */
export function use<RuleOptions, Table extends Messages>(
  rule: TypedRule<RuleOptions, Table>,
  options: Partial<NoInfer<RuleOptions>>,
  mappings: readonly Mapping<NoInfer<Table>>[],
  fallbacks: Partial<NoInfer<RuleOptions>> = {},
): RuleUse {
  return {
    rule: rule.name,
    options,
    fallbacks,
    mappings: mappings.map(({ when, ...mapping }) => ({ ...mapping, applies: when && testOf(when) })),
  };
}

function testOf(condition: object): (facts: unknown) => boolean {
  if (typeof condition === 'function') return condition as (facts: unknown) => boolean;
  const wanted = Object.entries(condition).map(([name, value]) => ({ name, values: [value].flat() }));
  return (facts) => wanted.every(({ name, values }) => values.includes((facts as Options)[name]));
}
