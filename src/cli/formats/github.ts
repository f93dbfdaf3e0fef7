import { printable } from '../output.js';
import type { Format } from './format.js';

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => printable(text.replace(/[%\r\n:,]/g, encodeURIComponent));

/** The workflow commands of GitHub Actions. It shows only ten of each severity, so the plain report is printed too. */
export function github(plain: Format): Format {
  return {
    ...plain,
    file(file) {
      const commands = file.findings.map(({ line, column, endLine, endColumn, severity, message, rule }) => {
        // GitHub takes columns only for a place within one line.
        const end = endLine === line ? `col=${column},endColumn=${endColumn}` : `endLine=${endLine}`;
        return `::${severity} file=${escapeProperty(file.path)},line=${line},${end},title=${rule}::${escapeData(message)}\n`;
      });
      return commands.join('') + plain.file(file);
    },
  };
}
