import type { RuleSet } from '../lint/rule-set.js';
import type { PhpcsSetup } from './own-phpcs.js';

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
  /** The standard of PHP_CodeSniffer or the set of PHP-CS-Fixer that it comes through, such as `PSR12`. */
  readonly standard?: string;
  /** The sniff, category or code by which a ruleset names it. */
  readonly sniff?: string;
  /** The fixer of PHP-CS-Fixer that it stands in for. */
  readonly fixer?: string;
  /** Nobody chose the preset: it is linephant's default. */
  readonly isDefault?: boolean;
}

/** Why a file is not linted. */
export interface Skip {
  readonly cause: 'ignored' | 'excluded' | 'file-type' | 'no-rules' | 'broken';
  /** Whole sentences, fit to show to the user. */
  readonly message: string;
  /** The ruleset that excludes it, or that is broken. */
  readonly file?: string;
}

/** A subfolder with a configuration file of its own. */
export interface Package {
  readonly file: string;
  /** The files that were looked for to read it. */
  readonly inputs: readonly string[];
  readonly missingStandards: readonly string[];
  /** Why its configuration cannot be used. */
  readonly problem: string | undefined;
}

/** What the configuration asks for and linephant does not check. */
export interface Unsupported {
  /** All of it in sentences, with any warnings about the configuration. */
  readonly notices: readonly string[];
  /** Each standard, sniff, setting or file. */
  readonly unsupported: readonly string[];
  /** The whole standards among those. With one, a run without findings is no success. */
  readonly missingStandards: readonly string[];
  /** The project's own PHP_CodeSniffer could check one of those standards. */
  readonly phpcsWouldHelp?: boolean;
}

/** It knows the packages above the paths that it was loaded for, and its notices and problems are those of these paths. */
export interface Config extends Unsupported {
  /** The file at the root that it came from; undefined where there is none. */
  readonly origin: string | undefined;
  /** Every file that was looked for, found or not: a change to one of them changes the configuration. */
  readonly inputs: readonly string[];
  readonly review: ReviewSettings;
  readonly packages: readonly Package[];
  /** Those that the file at the root is built on, whichever files are checked. */
  readonly missingStandardsAtRoot: readonly string[];
  /** What is wrong with the packages whose files cannot be checked. */
  readonly problems: readonly string[];
  /** Set where it was loaded `withPhpcs`. A file that only that program may read has both a rule set and a skip. */
  readonly phpcs?: PhpcsSetup;
  /** Undefined for a file that is not linted. Files under the same rules get the same object. */
  ruleSetFor(path: string): RuleSet | undefined;
  /** Undefined for a file that is linted. */
  skipOf(path: string): Skip | undefined;
  /** The configuration file that decides a file's rules; undefined where there is none. */
  configFileFor(path: string): string | undefined;
  /**
   * Where the configuration asks for a rule that is on for a file; undefined for `syntax` and `limit`. A finding's
   * `codes` tell apart the sniffs and fixers that share a rule.
   */
  originOf(path: string, rule: string, codes?: readonly string[]): RuleOrigin | undefined;
}

/** The message names the file and the cause, and is fit to show to the user. */
export class ConfigError extends Error {}
