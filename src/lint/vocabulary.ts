import type { Severity } from './finding.js';
import type { RuleInstance, RuleSet } from './rule-set.js';

/** Another linter's code for some reports of a rule. */
export interface Alias {
  /** The id of the rule's message. */
  readonly id: string;
  /** Undefined for all reports with that id. */
  readonly applies?: (facts: unknown) => boolean;
  readonly code: string;
  readonly state: Severity | 'off';
  /** Where the code depends on the report: what takes the place of this alias. Undefined if that code is not in force. */
  readonly variantFor?: (facts: unknown) => Alias | undefined;
}

/** All that the engine knows of other linters. `src/compat` supplies it. */
export interface Vocabulary {
  /** The codes for an instance's reports. Those that the rule set's `codes` lack are left out, unless it has none. */
  aliasesOf(instance: RuleInstance, ruleSet: RuleSet): readonly Alias[];
  /** Whether comments for another linter count under a rule set. */
  obeysForeignComments(ruleSet: RuleSet): boolean;
  /** Whether a name in a comment takes in a code. */
  coversCode(name: string, code: string): boolean;
  /** Whether a name in a comment takes in one of the checks that use a rule. */
  coversRule(name: string, rule: string): boolean;
  /** What an instance becomes once a comment changes a setting of a check; undefined if that does not concern it. */
  withSetting(instance: RuleInstance, check: string, name: string, value: string): readonly RuleInstance[] | undefined;
  /** Whether another linter has a check of a name that looks like that of a rule. */
  isCheck(name: string): boolean;
  /** The known check or code that a name is a typo of, if any. */
  correctionOf(name: string): string | undefined;
}
