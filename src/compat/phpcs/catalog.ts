import { ByName } from '../../lint/by-name.js';
import type { Sniff } from './sniff.js';
import sniffsByRule from './sniffs-by-rule.js';
import sniffs from './sniffs/index.js';

/** Every sniff that we cover, in the order of their names. */
export const SNIFFS = new ByName<Sniff>(sniffs);

export const sniffNamesUsing = (rule: string): readonly string[] =>
  Object.hasOwn(sniffsByRule, rule) ? sniffsByRule[rule]! : [];

export const sniffsUsing = (rule: string): readonly Sniff[] => sniffNamesUsing(rule).map((name) => SNIFFS.get(name)!);
