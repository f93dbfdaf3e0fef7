import type { Options } from '../use.js';

/** What a configuration of PHP-CS-Fixer comes to. Plain data, as it is a part of the rule set. */
export interface FixerSetup {
  /** The fixers that are on and that we can follow, with the options that the configuration gives them. */
  readonly fixers: Readonly<Record<string, Options>>;
  /** Those that are on and that we cannot follow. They may still undo the change of another. */
  readonly unfollowed?: Readonly<Record<string, Options>>;
  /** One level: a tab, or some spaces. */
  readonly indent: string;
  readonly lineEnding: string;
}

export const DEFAULT_WHITESPACE = { indent: '    ', lineEnding: '\n' };
