import type { Severity } from './finding.js';
import type { LanguageName } from './rule-set.js';

/** As under `rules:` in a configuration. */
export type RuleChoice =
  Severity | 'off' | { readonly severity?: Severity | 'off'; readonly [option: string]: unknown };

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
  /** The name of one of PHP_CodeSniffer's standards. It turns on the rules for its sniffs, at their severities. */
  readonly standard?: string;
  /** Those rules then report only what the standard's sniffs would. */
  readonly onlyPhpcs?: boolean;
  /** The name of one of Pint's presets. It turns on the rules for its fixers. */
  readonly pintPreset?: string;
  /** The names under which a phpcs.xml refers to this preset as a whole. */
  readonly phpcsNames?: readonly string[];
  readonly tabWidth?: number;
  readonly sections: readonly Section[];
  /** The guide's clauses that no program can check, for the preset's page. */
  readonly notChecked?: readonly string[];
}

export function definePreset(preset: Preset): Preset {
  return preset;
}
