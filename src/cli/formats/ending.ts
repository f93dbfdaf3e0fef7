import { missingStandardsText, WITH_PHPCS } from '../../config/missing-standards.js';
import { plural } from '../../text/quote.js';
import type { FixAdvice } from '../advice.js';
import { printable, printableLines, withoutLogCommands } from '../output.js';
import type { Totals } from './format.js';

/** More findings than this do not fit a few screens. */
const LONG_REPORT = 50;
const COMMONEST_RULES = 5;

export interface Advice {
  readonly fix: FixAdvice;
  /** What else to do about a long report. */
  readonly nextStep?: string;
}

const isLong = ({ errors, warnings }: Totals): boolean => errors + warnings > LONG_REPORT;

export function commonestRules(totals: Totals): string {
  if (!isLong(totals)) return '';
  const others = totals.byRule.size - COMMONEST_RULES;
  const more = others > 0 ? `\`--format summary\` counts the ${plural(others, 'other rule')} too.\n` : '';
  return `\nThe commonest rules:\n${totals.byRule.table(COMMONEST_RULES)}${more}`;
}

/** How a report for people ends. */
export function lastLines(totals: Totals, { fix, nextStep }: Advice): string {
  const { anyFixable, paths, old } = totals;
  const steps = [anyFixable && fix({ paths, old }), isLong(totals) && nextStep];
  return totalsText(totals, steps.filter(Boolean).join('\n'));
}

export function countsOf({ errors, warnings }: Pick<Totals, 'errors' | 'warnings'>): string {
  return [errors > 0 && plural(errors, 'error'), warnings > 0 && plural(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

function totalsText(totals: Totals, advice: string): string {
  const counts = countsOf(totals);
  const old = totals.old > 0 ? ` Left alone: ${plural(totals.old, 'old finding')}.` : '';
  const hint = advice && `${printableLines(advice)}\n`;
  const files = plural(totals.files, 'file');
  const gap = gapIn(totals);
  if (gap) return `${counts && '\n'}${hint}${counts || 'The supported rules found nothing'} in ${files}.${old}${gap}\n`;
  return `${counts ? `\n${counts}` : 'No findings'} in ${files}.${old}\n${hint}`;
}

/** The sentence that ends a run under a standard that we lack, after a space. Otherwise empty. */
export function gapIn({ missingStandards, phpcsWouldHelp }: Totals): string {
  return missingStandards.length === 0
    ? ''
    : ` ${withoutLogCommands(printable(missingStandardsText(missingStandards)))}.${phpcsWouldHelp ? ` ${WITH_PHPCS}` : ''}`;
}
