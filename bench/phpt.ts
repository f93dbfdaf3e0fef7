// Reads the .phpt files of PHP's own test suite.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface PhpTest {
  /** From the folder, and ending in `.php`. */
  readonly path: string;
  /** One character for each byte. */
  readonly code: string;
  readonly settings: readonly string[];
}

/** Tests that were written to crash or attack PHP say nothing about everyday code. */
const LEFT_OUT =
  /fuzz|crash|seg\w*[ -]?fault|segv|core ?dump|secur|exploit|CVE-|\bUAF\b|after[ _-]free|double[ _-]free|corrupt|(?:buffer|heap|stack)[ _-]over|out[ -]of[ -]bounds|\bOOB\b|invalid (?:read|write|free)|null[ -]?(?:pointer|ptr|deref)|assertion fail|[AU]B?SAN\b/i;

function sectionsOf(text: string): Map<string, string> {
  const parts = text.split(/^--([A-Z_]+)--\r?\n/m);
  const sections = new Map<string, string>();
  for (let index = 1; index < parts.length; index += 2) sections.set(parts[index], parts[index + 1]);
  return sections;
}

export function readPhpTests(folder: string): { tests: PhpTest[]; leftOut: number } {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.phpt'));
  const tests = paths.sort().flatMap((path) => {
    const sections = sectionsOf(readFileSync(join(folder, path), 'latin1'));
    const code = sections.get('FILE');
    const about = [path, ...['TEST', 'DESCRIPTION', 'CREDITS'].map((name) => sections.get(name) ?? '')].join('\n');
    if (code === undefined || LEFT_OUT.test(about)) return [];
    return {
      path: path.slice(0, -1),
      code,
      settings: (sections.get('INI') ?? '').split(/\r?\n/).filter((line) => line.includes('=')),
    };
  });
  return { tests, leftOut: paths.length - tests.length };
}
