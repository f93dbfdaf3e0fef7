import { findValidationError } from '../../lint/validation.js';
import type { Options } from '../use.js';
import { FIXERS } from './catalog.js';
import type { FixerSetup } from './setup.js';
import { afterBothRuns, inCurrentTerms } from './successors.js';
import { KNOWN_FIXERS } from './tables/fixers.js';
import { SETS } from './tables/sets.js';

/** By fixer or set, as a configuration has them. The values are not yet validated. */
export type WrittenRules = Readonly<Record<string, unknown>>;

export interface ResolvedRules {
  readonly fixers: FixerSetup['fixers'];
  readonly unfollowed: FixerSetup['fixers'];
  /** Each set, fixer or choice of options that is on and that we cannot follow. */
  readonly unsupported: readonly string[];
  /** The sets among those. */
  readonly unknownSets: readonly string[];
  /** For each of `fixers`, the key of the configuration that turned it on. */
  readonly sources: ReadonlyMap<string, string>;
}

/** Stands for the options of a fixer where they could not be evaluated. */
export class UnknownOptions {
  constructor(readonly place: string) {}
}

interface Entry {
  readonly value: unknown;
  readonly source: string;
}

const LONGEST_OPTIONS = 200;

/** A set stands for its rules, and a later entry replaces an earlier one whole. Only those that are on remain. */
export function expandSets(rules: WrittenRules): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (name: string, value: unknown, source: string): void => {
    if (!Object.hasOwn(SETS, name) || typeof value !== 'boolean') return void entries.set(name, { value, source });
    for (const [inner, given] of Object.entries(SETS[name])) add(inner, value && given, source);
  };
  for (const [name, value] of Object.entries(rules)) add(name, value, name);
  return new Map([...entries].filter(([, { value }]) => value !== false));
}

function withValue(name: string, value: unknown): string {
  if (value === true) return name;
  if (value instanceof UnknownOptions) return `${name} with ${value.place}`;
  const text = JSON.stringify(value);
  return `${name} with ${text.length > LONGEST_OPTIONS ? `${text.slice(0, LONGEST_OPTIONS)}...` : text}`;
}

/** Undefined if the fixer would refuse them. */
function validOptions(name: string, value: unknown): Options | undefined {
  if (value instanceof UnknownOptions) return undefined;
  // PHP cannot tell an empty list from an empty map.
  const options = value === true || (Array.isArray(value) && value.length === 0) ? {} : value;
  const properties = KNOWN_FIXERS[name].options ?? {};
  const required = Object.keys(properties).filter((key) => !('default' in properties[key]));
  const error = findValidationError(options, { type: 'object', properties, required, additionalProperties: false });
  return error ? undefined : (options as Options);
}

export function resolveRules(rules: WrittenRules, allowsRisky: boolean = true): ResolvedRules {
  const fixers: Record<string, Options> = {};
  const sources = new Map<string, string>();
  const unsupported: string[] = [];
  const unknownSets: string[] = [];
  // `braces` runs before its successors, which then have the last word.
  const entries = [...expandSets(rules)].sort(([a], [b]) => Number(b === 'braces') - Number(a === 'braces'));
  for (const [name, { value, source }] of entries) {
    if (!Object.hasOwn(KNOWN_FIXERS, name)) {
      unsupported.push(name);
      if (name.startsWith('@')) unknownSets.push(name);
      continue;
    }
    const options = validOptions(name, value);
    if (!options) unsupported.push(withValue(name, value));
    else if (KNOWN_FIXERS[name].isRisky && !allowsRisky) unsupported.push(`${name} without setRiskyAllowed(true)`);
    else {
      for (const [current, given] of Object.entries(inCurrentTerms(name, options))) {
        fixers[current] = sources.has(current) ? afterBothRuns(current, fixers[current], given) : given;
        sources.set(current, source);
      }
    }
  }
  const unfollowed: Record<string, Options> = {};
  for (const [name, options] of Object.entries(fixers)) {
    if (FIXERS.get(name)?.supports(options)) continue;
    unsupported.push(FIXERS.has(name) ? withValue(name, options) : name);
    unfollowed[name] = options;
    delete fixers[name];
  }
  return { fixers, unfollowed, unsupported, unknownSets, sources };
}
