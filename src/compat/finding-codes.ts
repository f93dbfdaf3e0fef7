import type { Finding } from '../lint/finding.js';

/** A finding's codes by tool. Only those of PHP_CodeSniffer have dots. */
export function codesByTool({ codes }: Pick<Finding, 'codes'>): { phpcs: string[]; fixers: string[] } {
  return { phpcs: codes.filter((code) => code.includes('.')), fixers: codes.filter((code) => !code.includes('.')) };
}
