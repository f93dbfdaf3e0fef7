import { RULES } from '../../lint/catalog.js';
import { findValidationError } from '../../lint/validation.js';
import { joined } from '../instances.js';
import type { Settings, Sniff } from './sniff.js';

export interface SettingProblem {
  readonly property: string;
  /** `invalid` is not of the property's type. `unsupported` is valid, but more than our rules can follow. */
  readonly kind: 'invalid' | 'unsupported';
}

/** The first of a sniff's settings that cannot be followed as given. */
export function problemWith(sniff: Sniff, settings: Settings): SettingProblem | undefined {
  for (const [property, given] of Object.entries(settings)) {
    const value = sniff.properties[property].read(given);
    if (value === undefined) return { property, kind: 'invalid' };
    const fitsRules = sniff
      .uses({ [property]: given })
      .every(
        ({ rule, options }) =>
          !findValidationError(joined(options), { type: 'object', properties: RULES.get(rule)!.options }),
      );
    if (!fitsRules || sniff.properties[property].supports?.(value) === false) return { property, kind: 'unsupported' };
  }
  return undefined;
}
