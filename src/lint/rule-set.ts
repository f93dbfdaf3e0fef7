import type { Severity } from './finding.js';

export type LanguageName = 'php' | 'html' | 'xml' | 'sql' | 'template' | 'text';

/** Which findings stand: those with a foreign code that is on, or all but those with one that is expressly off. */
export type CodeFilter = 'only-on' | 'unless-off';

/** `on` keeps the severity that the other linter gives. */
export type CodeState = 'on' | 'off' | Severity;

/** What a team has set for one check of another linter, in that linter's terms. */
export type ForeignSettings = Readonly<Record<string, unknown>>;

/** A rule with one set of options. Checks of another linter that need it with different options get one each. */
export interface RuleInstance {
  readonly rule: string;
  /** Laid over the rule's defaults. */
  readonly options: Readonly<Record<string, unknown>>;
  /** `foreign` takes the other linter's severity for each finding, and `warning` for one that it lacks. */
  readonly severity: Severity | 'foreign';
  /** Undefined for a rule that was chosen by name, whose findings stand whatever their codes. */
  readonly filter?: CodeFilter;
  /** The linter whose checks it stands in for. */
  readonly tool?: string;
  /** The foreign checks that it stands in for, by name. */
  readonly serves?: Readonly<Record<string, ForeignSettings>>;
  /** The foreign checks that other instances of the rule stand in for. Its findings never get their codes. */
  readonly servedElsewhere?: readonly string[];
}

export interface Layer {
  readonly language: LanguageName;
  readonly instances: readonly RuleInstance[];
}

/** The rules in force for a file. Plain data, so that it can cross threads and key a cache. */
export interface RuleSet {
  /** The file's own language first; a PHP file may have a second layer for its markup. */
  readonly layers: readonly Layer[];
  /** By foreign check, or by one of its codes, which wins. Empty where no other linter's standard is in force. */
  readonly codes: Readonly<Record<string, CodeState>>;
  /** By linter, the settings that are not those of one check. */
  readonly toolSettings?: Readonly<Record<string, ForeignSettings>>;
  /** How many columns a tab spans; 0 counts it as one character. */
  readonly tabWidth: number;
  /** The oldest PHP to run on, as major * 100 + minor. */
  readonly phpVersion: number;
}

export const NEWEST_PHP = 805;
