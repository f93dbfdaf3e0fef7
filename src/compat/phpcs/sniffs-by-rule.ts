// This loads every sniff, so the build runs it and puts the result in its place.
import { ByName } from '../../lint/by-name.js';
import type { Sniff } from './sniff.js';
import sniffs from './sniffs/index.js';

const sniffsByRule: Record<string, string[] | undefined> = {};
for (const { name, rules } of new ByName<Sniff>(sniffs).values()) {
  for (const rule of rules) (sniffsByRule[rule] ??= []).push(name);
}

export default sniffsByRule;
