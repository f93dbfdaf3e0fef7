import type { InstanceOptions } from '../compat/instances.js';
import type { Severity } from '../lint/finding.js';
import type { RuleChoice } from '../lint/preset.js';
import type { CodeFilter, CodeState, LanguageName, RuleSet } from '../lint/rule-set.js';

/** What a preset or a configuration says of one rule. */
export interface Choice {
  readonly rule: string;
  /** Undefined keeps the one in force. */
  readonly severity?: Severity | 'foreign' | 'off';
  readonly options: Readonly<Record<string, unknown>>;
  readonly filter?: CodeFilter;
  /** From another linter's standard: the instances that its checks need. */
  readonly instances?: readonly InstanceOptions[];
}

/** What a preset or a ruleset gives a file in one language. */
export interface RuleGroup {
  readonly language: LanguageName;
  readonly choices: readonly Choice[];
  readonly codes?: Readonly<Record<string, CodeState>>;
  readonly toolSettings?: RuleSet['toolSettings'];
  readonly tabWidth?: number;
}

/** A preset or a ruleset. For the same rules it returns the same parts, so that rule sets can be shared. */
export interface Guide {
  readonly languages: readonly LanguageName[];
  /** `isPhp` says that the configuration reads the file as PHP. */
  partsFor(path: string, isPhp: boolean): readonly RuleGroup[];
}

export function choicesOf(rules: Readonly<Record<string, RuleChoice>>): Choice[] {
  return Object.entries(rules).map(([rule, choice]) => {
    const { severity, ...options } = typeof choice === 'string' ? { severity: choice } : choice;
    return { rule, severity, options };
  });
}
