import { RULES } from './catalog.js';
import type { Finding } from './finding.js';

/**
 * A rule sees one file at a time, so it reports a folder's fault for each file there. The filter that this returns
 * keeps the first such finding of a folder, and all other findings.
 */
export function oncePerFolder(): (finding: Finding) => boolean {
  const seen = new Set<string>();
  return ({ aboutFile, rule, message }) => {
    if (!aboutFile || !RULES.get(rule)?.aboutFolder) return true;
    const key = `${rule} ${message}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  };
}
