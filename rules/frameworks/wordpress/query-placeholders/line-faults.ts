// The placeholders and percent signs in one line of a query.
import { placeholderPattern } from '../../../../src/analysis/wordpress/placeholders.js';
import { type Fault, quote } from '../../../../src/rule-api.js';

interface Written {
  readonly written: string;
}

export const LINE_MESSAGES = {
  unknown: ({ written }: Written) =>
    `Use \`%d\`, \`%f\`, \`%s\` or \`%i\` in place of ${quote(written)}, or \`%%\` for a percent sign.`,
  percentSign: () => 'Write a percent sign as `%%`.',
  quoted: ({ written }: Written) => `Remove the quotes around ${quote(written)}: \`prepare()\` adds what it needs.`,
  quotedIdentifier: ({ written }: Written) =>
    `Remove the quotes around ${quote(written)}: \`prepare()\` adds backticks.`,
  unquoted: ({ written }: Written) =>
    `Put ${quote(written)} in quotes: \`prepare()\` adds them only to a plain \`%s\`.`,
  identifier: ({ written }: Written) => `Do not use ${quote(written)}, which needs WordPress 6.2.`,
  wildcards: () => 'Pass the pattern of `LIKE`, with its wildcards, as a value for `%s`.',
  wildcardsAroundPlaceholder: () =>
    'Move the wildcards of `LIKE` into the value, and escape the rest with `esc_like()`.',
  noWildcards: () => 'Compare with `=`: this `LIKE` has no wildcards.',
};

type LineFault = Fault<typeof LINE_MESSAGES>;

const PLACEHOLDER = placeholderPattern('dfFsi');
const KNOWN = new RegExp(`%%|${PLACEHOLDER}`, 'g');
const ANY = new RegExp(`%%|(${PLACEHOLDER})|%(?:'.)?[^ '"]*`, 'g');
const LIKE = /\sLIKE\s*(?:(["'])(.*?)(?:\1|$)|CONCAT\((.*?)(?:\)|$))/gi;

export const placeholdersIn = (text: string): string[] => text.match(KNOWN)?.filter((each) => each !== '%%') ?? [];

/** Undefined where the pattern is no concern of this check, and is read as any other text. */
function likeFault(pattern: string, isQuoted: boolean): LineFault | undefined {
  if (pattern === '' || pattern === '%s') return undefined;
  if (!/[%_]/.test(pattern)) return { id: 'noWildcards' };
  if (!pattern.includes('%s')) return { id: 'wildcards' };
  return isQuoted ? { id: 'wildcardsAroundPlaceholder' } : undefined;
}

function quotingFault(written: string, before: string, after: string): LineFault | undefined {
  const facts = { written };
  if (written.endsWith('i'))
    return before === after && /["'`]/.test(before) ? { id: 'quotedIdentifier', facts } : undefined;
  if (written.length === 2) return before === after && /["']/.test(before) ? { id: 'quoted', facts } : undefined;
  return /["']/.test(before + after) ? undefined : { id: 'unquoted', facts };
}

export function faultsIn(line: string, allowsIdentifiers: boolean): LineFault[] {
  const faults: (LineFault | undefined)[] = [];
  const rest = line.replace(LIKE, (whole, opener?: string, quoted?: string, joined?: string) => {
    const fault = likeFault(quoted ?? joined!, opener !== undefined);
    faults.push(fault);
    return fault ? ' ' : whole;
  });
  for (const { 0: written, 1: placeholder, index } of rest.matchAll(ANY)) {
    if (placeholder) {
      if (written.endsWith('i') && !allowsIdentifiers) faults.push({ id: 'identifier', facts: { written } });
      faults.push(quotingFault(written, rest.charAt(index - 1), rest.charAt(index + written.length)));
    } else if (written === '%') faults.push({ id: 'percentSign' });
    else if (written !== '%%') faults.push({ id: 'unknown', facts: { written } });
  }
  return faults.filter((fault) => fault !== undefined);
}
