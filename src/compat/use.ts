import type { FactsOf, Messages } from '../lint/messages.js';
import type { TypedRule } from '../lint/rule.js';

/** For each fact a value that it must have, or a list of them. A test of all facts serves for anything else. */
export type FactTest<Facts> =
  { readonly [Name in keyof Facts]?: Facts[Name] | readonly Facts[Name][] } | ((facts: Facts) => boolean);

/** Codes that are built from a name in the checked file, and so cannot be listed. */
export interface CodeFamily<Facts> {
  /** Matches the last part of every such code. */
  readonly pattern: RegExp;
  codeFor(facts: Facts): string;
}

/** Which of a rule's reports a check of another linter makes, and the last part of its code for them. */
export type Mapping<Table extends Messages> = {
  [Id in keyof Table & string]: {
    readonly id: Id;
    readonly when?: FactTest<FactsOf<Table[Id]>>;
    /** With a `family`, one of its codes, which has the severity of all. */
    readonly code: string;
    readonly family?: CodeFamily<FactsOf<Table[Id]>>;
    /** What a newer version of the linter calls these reports, where it divides them otherwise. Both names work. */
    readonly newCode?: string;
  };
}[keyof Table & string];

export type Options = Readonly<Record<string, unknown>>;

/** How a check of another linter is done by one of our rules. */
export interface RuleUse {
  readonly rule: string;
  readonly options: Options;
  readonly fallbacks: Options;
  readonly mappings: readonly {
    readonly id: string;
    readonly applies?: (facts: unknown) => boolean;
    readonly code: string;
    readonly family?: CodeFamily<unknown>;
    readonly newCode?: string;
  }[];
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
