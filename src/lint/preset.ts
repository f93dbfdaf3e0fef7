import type { Severity } from './finding.js';
import type { LanguageName, SniffState } from './rule-set.js';
import type { PropertyValue } from './rule.js';

/** As under `rules:` in a configuration. */
export type RuleChoice =
  Severity | 'off' | { readonly severity?: Severity | 'off'; readonly [option: string]: unknown };

/** The facts of one of PHP_CodeSniffer's standards. */
export interface Standard {
  readonly name: string;
  readonly tabWidth?: number;
  readonly sniffs: readonly string[];
  /** By sniff or by four-part code, which wins. */
  readonly codes?: Readonly<Record<string, SniffState>>;
  readonly properties?: Readonly<Record<string, Readonly<Record<string, PropertyValue>>>>;
}

/** The rules for some files. Where several sections cover a file, a later one wins. */
export interface Section {
  readonly language: LanguageName;
  /** Globs. For PHP they default to `.php`, `.inc` and `.phtml`, and to what a configuration includes. */
  readonly files?: readonly string[];
  readonly rules: Readonly<Record<string, RuleChoice>>;
}

export interface Preset {
  readonly name: string;
  /** Which guide it follows. */
  readonly description: string;
  /** Follows its name in a list of names, where the name alone would mislead. */
  readonly caveat?: string;
  readonly extends?: string;
  /** Turns on, for PHP files, the rules that stand in for its sniffs, at PHP_CodeSniffer's severities. */
  readonly standard?: Standard;
  /** Those rules then report only what the standard's sniffs would. */
  readonly onlyPhpcs?: boolean;
  /** The names under which a phpcs.xml refers to this preset as a whole. */
  readonly phpcsNames?: readonly string[];
  readonly tabWidth?: number;
  readonly sections: readonly Section[];
  /** The guide's clauses that no program can judge, for the preset's page. */
  readonly leftToPeople?: readonly string[];
}

export function definePreset(preset: Preset): Preset {
  return preset;
}
