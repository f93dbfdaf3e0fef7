import { SNIFFS } from '../catalog.js';
import type { SniffSelection } from '../selection.js';

/** A `<config>` of one of these names takes the place of the property of that name, in each sniff that has it. */
const OVERRIDING = ['text_domain', 'minimum_wp_version'];
/** For a sniff that we lack, and a name that the WordPress standards have ignored since their version 3. */
const WITHOUT_EFFECT = ['prefixes', 'minimum_supported_wp_version'];

export const isSharedSetting = (name: string): boolean => OVERRIDING.includes(name) || WITHOUT_EFFECT.includes(name);

export function applySharedSettings(selection: SniffSelection, settings: ReadonlyMap<string, string>): void {
  for (const name of OVERRIDING) {
    const value = settings.get(name)?.trim();
    if (!value) continue;
    for (const sniff of selection.sniffs)
      if (SNIFFS.get(sniff)?.has(name)) selection.setProperties(sniff, { [name]: value });
  }
}
