import type { Schema } from '../../lint/options.js';

/** A PHP array whose shape the fixer does not declare. */
export type Collection = readonly unknown[] | Readonly<Record<string, unknown>>;

/** As a configuration gives them: by fixer or set, whether it is on, or its options. */
export type FixerRules = Readonly<Record<string, boolean | Collection>>;

export interface FixerFacts {
  readonly isRisky?: true;
  /** Of a deprecated fixer. */
  readonly successors?: readonly string[];
  readonly options?: Readonly<Record<string, Schema>>;
}
