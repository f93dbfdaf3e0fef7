import type { RuleGroup } from '../../config/parts.js';
import type { Severity } from '../../lint/finding.js';
import type { CodeFilter, CodeState } from '../../lint/rule-set.js';
import { choicesFor, type UseInForce } from '../instances.js';
import type { RuleUse } from '../use.js';
import { SNIFFS } from './catalog.js';
import { covers, sniffOf } from './codes.js';
import type { Settings } from './sniff.js';
import type { Standard } from './standards.js';

/** Which sniffs run and how they are set, in PHP_CodeSniffer's terms. */
export class SniffSelection {
  sniffs = new Set<string>();
  /** By sniff or code, as the next two. */
  readonly silenced = new Map<string, boolean>();
  readonly types = new Map<string, Severity>();
  readonly properties = new Map<string, Settings>();

  static of(standard: Standard): SniffSelection {
    const selection = new SniffSelection();
    selection.sniffs = new Set(standard.sniffs);
    selection.adoptSettings(standard);
    return selection;
  }

  adoptSettings({ codes = {}, properties = {} }: Standard): void {
    for (const [code, state] of Object.entries(codes)) {
      if (state === 'on' || state === 'off') this.silenced.set(code, state === 'off');
      else this.types.set(code, state);
      // A code with a severity of its own is on, even where the rest of its sniff is off.
      if (state !== 'off' && codes[sniffOf(code)] === 'off') this.silenced.set(code, false);
    }
    for (const [sniff, values] of Object.entries(properties)) this.setProperties(sniff, values);
  }

  setProperties(sniff: string, values: Settings): void {
    this.properties.set(sniff, { ...this.properties.get(sniff), ...values });
  }

  /** The rules that stand in for the sniffs, less those sniffs and codes that are `excluded` for a file. */
  toPart(filter: CodeFilter, excluded: readonly string[] = []): RuleGroup {
    const states = this.states(excluded);
    const uses = [...this.sniffs].flatMap((name) => this.usesInForce(name, states));
    return { language: 'php', choices: choicesFor([...uses, ...this.idleUses(uses)], 'phpcs', filter), codes: states };
  }

  /** A rule all of whose codes are off need not run for the sniff, and so the sniff has no say in its options. */
  private usesInForce(check: string, states: Readonly<Record<string, CodeState>>): UseInForce[] {
    const sniff = SNIFFS.get(check);
    const settings = this.properties.get(check) ?? {};
    const isOn = ({ mappings }: RuleUse): boolean =>
      states[check] === 'off'
        ? Object.keys(states).some((code) => states[code] !== 'off' && sniff!.mappingsFor(code, mappings).length > 0)
        : mappings.some(
            ({ code, variants, newCode }) =>
              variants || [code, newCode].some((last) => last && states[`${check}.${last}`] !== 'off'),
          );
    return (sniff?.uses(settings) ?? []).filter(isOn).map((use) => ({ ...use, check, settings }));
  }

  /**
   * A sniff's settings can leave it no report of a rule that runs for another. The instance must know those settings,
   * or it would give the codes that the sniff has under others.
   */
  private idleUses(inForce: readonly UseInForce[]): UseInForce[] {
    const running = new Set(inForce.map(({ rule }) => rule));
    return [...this.sniffs].flatMap((check) => {
      const settings = this.properties.get(check) ?? {};
      return (SNIFFS.get(check)?.uses(settings) ?? [])
        .filter(({ rule, mappings }) => mappings.length === 0 && running.has(rule))
        .map((use) => ({ ...use, options: {}, fallbacks: {}, check, settings }));
    });
  }

  private states(excluded: readonly string[]): Record<string, CodeState> {
    const states: Record<string, CodeState> = {};
    for (const code of [...this.sniffs, ...this.silenced.keys(), ...this.types.keys(), ...excluded]) {
      const sniff = sniffOf(code);
      const isOff =
        (this.silenced.get(code) ?? this.silenced.get(sniff)) || excluded.some((name) => covers(name, code));
      if (isOff) states[code] = 'off';
      else if (this.sniffs.has(sniff)) states[code] = this.types.get(code) ?? this.types.get(sniff) ?? 'on';
    }
    return states;
  }
}
