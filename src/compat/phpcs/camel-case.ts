import { fitsStyle, isLooseCamelCase } from '../../analysis/names/styles.js';

/**
 * Whether a sniff objects to the name of a function or member.
 * None counts leading underscores, and only a strict one objects to an acronym at the start.
 */
export function isWrongMemberName(name: string, { strict = false } = {}): boolean {
  const stem = name.replace(/^_+/, '');
  return strict ? !fitsStyle(stem, 'camelCase') : !isLooseCamelCase(stem);
}
