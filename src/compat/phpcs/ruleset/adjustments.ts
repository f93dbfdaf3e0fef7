import { SNIFFS } from '../catalog.js';
import { childrenNamed, type Element } from './xml.js';

/** Standards that only bring sniffs of their own, and set nothing for any other. */
const SNIFF_LIBRARY =
  /^(?:PHPCompatibility\w*|SlevomatCodingStandard|VariableAnalysis|Security|Universal|NormalizedArrays|Modernize|PHPCSUtils)$|vendor\/(?:phpcompatibility|slevomat|phpcsstandards)\//i;

/**
 * Tells the sniffs that a ruleset asks for from those that it only adjusts. An adjusted sniff may belong to a standard
 * that we lack, which then sets its properties and silences some of its codes: its defaults would give false errors.
 */
export class Adjustments {
  private readonly requested = new Set<string>();
  /** By sniff, the properties that are set whole. */
  private readonly stated = new Map<string, Set<string>>();

  /** `names` says what the `ref` of the `<rule>` is. */
  record(rule: Element, sniffs: readonly string[], names: 'standard' | 'sniffs' | 'code'): void {
    if (names === 'standard' || (names === 'sniffs' && rule.children.length === 0)) {
      for (const sniff of sniffs) this.requested.add(sniff);
    }
    const properties = childrenNamed(rule, 'properties')
      .flatMap((list) => childrenNamed(list, 'property'))
      .flatMap(({ attributes }) => (attributes.extend === 'true' ? [] : (attributes.name ?? [])));
    for (const sniff of sniffs) this.stated.set(sniff, new Set([...(this.stated.get(sniff) ?? []), ...properties]));
  }

  /** Whether one of these missing standards may decide how the sniff runs. */
  dependsOn(missingStandards: readonly string[], sniff: string): boolean {
    if (this.requested.has(sniff) || missingStandards.every((name) => SNIFF_LIBRARY.test(name))) return false;
    const known = Object.keys(SNIFFS.get(sniff)?.properties ?? {});
    return known.length === 0 || known.some((name) => !this.stated.get(sniff)?.has(name));
  }
}
