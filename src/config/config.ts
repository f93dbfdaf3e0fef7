import type { RuleSet } from '../lint/rule-set.js';

export interface ReviewSettings {
  readonly scope: 'changed-lines' | 'introduced' | 'files';
  readonly failOn: 'error' | 'warning' | 'never';
  readonly maxComments: number;
}

/** Where a configuration asks for a rule. With nothing set but `preset`, that preset was named on the command line. */
export interface RuleOrigin {
  /** The configuration file. */
  readonly file?: string;
  readonly line?: number;
  /** The preset that the rule comes through, unless the file names the rule itself. */
  readonly preset?: string;
  /** The standard of PHP_CodeSniffer that it comes through, such as `PSR12`. */
  readonly standard?: string;
  /** The sniff, category or code by which a ruleset names it. */
  readonly sniff?: string;
  /** Nobody chose the preset: it is linephant's default. */
  readonly isDefault?: boolean;
}

export interface Config {
  /** The file that it came from; undefined where the repository has none. */
  readonly origin: string | undefined;
  /** Every file that was looked for, found or not: a change to one of them changes the configuration. */
  readonly inputs: readonly string[];
  readonly review: ReviewSettings;
  /** What the configuration asks for and linephant does not support, each said once. */
  readonly notices: readonly string[];
  /** Undefined for a file that is not linted. Files under the same rules get the same object. */
  ruleSetFor(path: string): RuleSet | undefined;
}

/** The message names the file and the cause, and is fit to show to the user. */
export class ConfigError extends Error {}
