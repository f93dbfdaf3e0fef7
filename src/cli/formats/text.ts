import type { Finding } from '../../lint/finding.js';
import type { Source } from '../../text/source.js';
import { printable, withoutLogCommands } from '../output.js';
import { type Advice, commonestRules, lastLines } from './ending.js';
import { excerptOf } from './excerpt.js';
import type { Format } from './format.js';

const EXCERPT_WIDTH = { least: 20, usual: 140 };
const STYLES = { error: 31, warning: 33, bold: 1, faint: 2 };

interface TextOptions extends Advice {
  readonly colour: boolean;
  /** The terminal's, in columns. */
  readonly width?: number;
}

export function text({ colour, width, ...advice }: TextOptions): Format {
  const paint = (style: keyof typeof STYLES, words: string): string =>
    colour ? `\x1b[${STYLES[style]}m${words}\x1b[0m` : words;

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
    closing: (totals) => commonestRules(totals) + lastLines(totals, advice),
  };
}
