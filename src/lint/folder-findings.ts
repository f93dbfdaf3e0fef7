import { RULES } from './catalog.js';
import type { Finding } from './finding.js';

export const isAboutFolder = ({ aboutFile, rule }: Finding): boolean => aboutFile && !!RULES.get(rule)?.aboutFolder;

/**
 * A rule sees one file at a time, so it reports a folder's fault for each file there. The filter that this returns
 * keeps the first such finding of a folder, and all other findings.
 */
export function oncePerFolder(): (finding: Finding) => boolean {
  const seen = new Set<string>();
  return (finding) => {
    if (!isAboutFolder(finding)) return true;
    const key = `${finding.rule} ${finding.message}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  };
}
