import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SNIFFS } from '../src/compat/phpcs/catalog.js';
import { sniffOf, withFormerName } from '../src/compat/phpcs/codes.js';
import { hashOf, outputOf, PHPCS_FLAGS, phpFilesIn } from './folders.js';

export interface PhpcsFinding {
  path: string;
  line: number;
  column: number;
  severity: string;
  message: string;
  code: string;
  fixable: boolean;
}

/** A message may quote a line break. */
const CSV_ROW = /^"(.*?)",(\d+),(\d+),(\w+),"([^]*?)",([\w.]+),\d+,([01])$/gm;
const ANSWERS = join(tmpdir(), 'linephant-phpcs-answers');

function asWeGiveIt(code: string): string {
  const sniff = SNIFFS.get(sniffOf(code));
  return !sniff || sniff.checkedCodes.has(code) ? code : (sniff.formerCodesOf(code)[0] ?? code);
}

/** PHP_CodeSniffer takes minutes, so its answer for the same files is kept. */
export function phpcsFindings(folder: string, standard: string, program = 'phpcs'): PhpcsFinding[] {
  const files = phpFilesIn(folder).flatMap((path) => [path, readFileSync(join(folder, path))]);
  const rules = existsSync(standard) ? readFileSync(standard) : standard;
  const answer = join(ANSWERS, hashOf(rules, ...files, outputOf(folder, program, ['--version'])));
  if (!existsSync(answer)) {
    const args = [...PHPCS_FLAGS, `--standard=${standard}`, '--report=csv', '--basepath=.', '.'];
    const csv = outputOf(folder, program, args);
    if (!csv.startsWith('File,')) throw new Error(`phpcs failed: ${csv.slice(0, 500)}`);
    mkdirSync(ANSWERS, { recursive: true });
    writeFileSync(`${answer}.${process.pid}`, csv);
    renameSync(`${answer}.${process.pid}`, answer);
  }
  const formerNames = new Map<string, string>();
  const named = (code: string): string =>
    formerNames.get(code) ?? formerNames.set(code, asWeGiveIt(withFormerName(code))).get(code)!;
  return Array.from(
    readFileSync(answer, 'utf8').matchAll(CSV_ROW),
    ([, path, line, column, severity, message, code, fixable]) => ({
      path,
      line: Number(line),
      column: Number(column),
      severity,
      message,
      code: named(code),
      fixable: fixable === '1',
    }),
  ).filter(({ code }) => !code.startsWith('Internal.'));
}

/** A ruleset of these standards or sniffs, with further elements. */
export const rulesetOf = (refs: readonly string[], rest = ''): string =>
  `<ruleset name="Bench">${refs.map((ref) => `<rule ref="${ref}"/>`).join('')}${rest}</ruleset>`;
