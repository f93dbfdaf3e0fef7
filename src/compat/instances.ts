import { isDeepStrictEqual } from 'node:util';
import type { Choice } from '../config/parts.js';
import type { CodeFilter, ForeignSettings, RuleInstance } from '../lint/rule-set.js';
import type { Options, RuleUse } from './use.js';

/** A use of a rule by a check that is on. */
export interface UseInForce extends RuleUse {
  readonly check: string;
  readonly settings: ForeignSettings;
}

export type InstanceOptions = Pick<RuleInstance, 'options' | 'tool' | 'serves' | 'servedElsewhere'>;

const isMap = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** No option, and no key of an option that is a map, has two values. */
export function agree(a: Options, b: Options): boolean {
  return Object.entries(a).every(([name, value]) => {
    if (!Object.hasOwn(b, name)) return true;
    return isMap(value) && isMap(b[name]) ? agree(value, b[name]) : isDeepStrictEqual(value, b[name]);
  });
}

const definedIn = (map: Options): Options =>
  Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined));

/**
 * A later one wins. Options that are maps are joined by key. A key that is undefined sets nothing: it only keeps a
 * check that sets the key out of the instance.
 */
export function joined(...all: readonly Options[]): Options {
  const options: Record<string, unknown> = {};
  for (const [name, value] of all.flatMap((each) => Object.entries(each))) {
    const earlier = options[name];
    options[name] = isMap(value) ? { ...(isMap(earlier) && earlier), ...definedIn(value) } : value;
  }
  return options;
}

/** The uses of one rule share an instance while their options agree, and get another where they do not. */
function instancesFor(uses: readonly UseInForce[], tool: string): InstanceOptions[] {
  const groups: UseInForce[][] = [];
  for (const use of uses) {
    const group = groups.find((others) => others.every(({ options }) => agree(options, use.options)));
    if (group) group.push(use);
    else groups.push([use]);
  }
  return groups.map((group) => ({
    options: joined(...group.map(({ fallbacks }) => fallbacks), ...group.map(({ options }) => options)),
    tool,
    serves: Object.fromEntries(group.map(({ check, settings }) => [check, settings])),
    ...(groups.length > 1 && { servedElsewhere: uses.filter((use) => !group.includes(use)).map(({ check }) => check) }),
  }));
}

/** In the order of the uses. Of two fixes at one place, that of the earlier rule is applied first. */
export function choicesFor(uses: readonly UseInForce[], tool: string, filter: CodeFilter): Choice[] {
  const usesByRule = new Map<string, UseInForce[]>();
  for (const use of uses) usesByRule.set(use.rule, [...(usesByRule.get(use.rule) ?? []), use]);
  return Array.from(usesByRule, ([rule, own]) => ({
    rule,
    severity: 'foreign',
    options: {},
    instances: instancesFor(own, tool),
    filter,
  }));
}
