import { byName } from '../../lint/by-name.js';
import type { Sniff } from './sniff.js';
import * as sniffModules from './sniffs/index.js';

/** Every sniff that we cover, in the order of their names. */
export const SNIFFS = byName<Sniff>(Object.values(sniffModules));

let sniffsByRule: Map<string, Sniff[]> | undefined;

export function sniffsUsing(rule: string): readonly Sniff[] {
  if (!sniffsByRule) {
    sniffsByRule = new Map();
    for (const sniff of SNIFFS.values()) {
      for (const each of sniff.rules) sniffsByRule.set(each, [...(sniffsByRule.get(each) ?? []), sniff]);
    }
  }
  return sniffsByRule.get(rule) ?? [];
}
