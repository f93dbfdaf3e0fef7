import { ByName } from '../../lint/by-name.js';
import type { Sniff } from './sniff.js';
import built from './sniffs-by-rule.built.js';
import sniffs from './sniffs/index.js';

/** Every sniff that we cover, in the order of their names. */
export const SNIFFS = new ByName<Sniff>(sniffs);

let sniffsByRule: Readonly<Record<string, readonly string[]>> | undefined;

export function sniffNamesUsing(rule: string): readonly string[] {
  sniffsByRule ??= built.sniffsByRule();
  return Object.hasOwn(sniffsByRule, rule) ? sniffsByRule[rule] : [];
}

export const sniffsUsing = (rule: string): readonly Sniff[] => sniffNamesUsing(rule).map((name) => SNIFFS.get(name)!);
