// This loads every sniff, so the build runs it and keeps only the result.
import { ByName } from '../../lint/by-name.js';
import type { Sniff } from './sniff.js';
import sniffs from './sniffs/index.js';

export default {
  sniffsByRule(): Record<string, string[]> {
    const names: Record<string, string[]> = {};
    for (const { name, rules } of new ByName<Sniff>(sniffs).values()) {
      for (const rule of rules) (names[rule] ??= []).push(name);
    }
    return names;
  },
};
