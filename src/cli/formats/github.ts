import type { Finding } from '../../lint/finding.js';
import { printable } from '../output.js';
import type { Format } from './format.js';

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => printable(text.replace(/[%\r\n:,]/g, encodeURIComponent));

export const errorCommand = (message: string): string => `::error::${escapeData(message)}\n`;

export function annotationCommand(path: string, finding: Finding): string {
  const { line, column, endLine, endColumn, severity, message, rule } = finding;
  // GitHub takes columns only for a place within one line.
  const end = endLine === line ? `col=${column},endColumn=${endColumn}` : `endLine=${endLine}`;
  return `::${severity} file=${escapeProperty(path)},line=${line},${end},title=${escapeProperty(rule)}::${escapeData(message)}\n`;
}

/** The workflow commands of GitHub Actions. It shows only ten of each severity, so the plain report is printed too. */
export function github(plain: Format): Format {
  return {
    ...plain,
    file: (file) => file.findings.map((finding) => annotationCommand(file.path, finding)).join('') + plain.file(file),
  };
}
