import { missingStandardsText, WITH_PHPCS } from '../../config/missing-standards.js';
import type { Finding } from '../../lint/finding.js';
import { plural } from '../../text/quote.js';
import type { Source } from '../../text/source.js';
import type { FixAdvice } from '../advice.js';
import { printable, printableLines, withoutLogCommands } from '../output.js';
import { excerptOf } from './excerpt.js';
import type { Format, Totals } from './format.js';

const EXCERPT_WIDTH = { least: 20, usual: 140 };
const STYLES = { error: 31, warning: 33, bold: 1, faint: 2 };

interface TextOptions {
  readonly colour: boolean;
  /** The terminal's, in columns. */
  readonly width?: number;
  readonly advice: FixAdvice;
}

export function text({ colour, width, advice }: TextOptions): Format {
  const paint = (style: keyof typeof STYLES, words: string): string =>
    colour ? `\x1b[${STYLES[style]}m${words}\x1b[0m` : words;
  const paths: string[] = [];

  function excerpt(source: Source, finding: Finding): string {
    const margin = `${String(finding.line).padStart(6)} |`;
    const room = width ? Math.max(width - margin.length - 1, EXCERPT_WIDTH.least) : EXCERPT_WIDTH.usual;
    const { code, indent, length } = excerptOf(source, finding, room);
    const mark = ' '.repeat(indent) + paint(finding.severity, '^'.repeat(length));
    return `${paint('faint', margin)} ${code}\n${paint('faint', '|'.padStart(margin.length))} ${mark}\n`;
  }

  return {
    showsFixes: false,
    opening: '',
    file({ path, source, findings }) {
      if (findings.length > 0) paths.push(path);
      // GitHub Actions would run a line that starts with `::`.
      const name = withoutLogCommands(printable(/^\s*:/.test(path) ? `./${path}` : path));
      const shown = new Map<string, string>();
      let report = '';
      for (const finding of findings) {
        const { line, column, severity, message, rule } = finding;
        if (!shown.has(message)) shown.set(message, withoutLogCommands(printable(message)));
        report += `${paint('bold', `${name}:${line}:${column}`)}: ${paint(severity, severity)}: ${shown.get(message)} ${paint('faint', `[${rule}]`)}\n`;
        if (!finding.aboutFile && finding.end > 0) report += excerpt(source, finding);
      }
      return report;
    },
    closing: (totals) => summary(totals, totals.anyFixable ? advice({ paths, old: totals.old }) : ''),
  };
}

export function countsOf({ errors, warnings }: Pick<Totals, 'errors' | 'warnings'>): string {
  return [errors > 0 && plural(errors, 'error'), warnings > 0 && plural(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

function summary(totals: Totals, advice: string): string {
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
