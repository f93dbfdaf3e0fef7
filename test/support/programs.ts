import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PROBES = { 'php-ast': ['php', '--re', 'ast'], 'PHP_CodeSniffer 4': ['phpcs', '--version'] };
const ANSWERS = { 'PHP_CodeSniffer 4': /version 4\./ };

/** `describe` where the program is installed. Elsewhere it skips with a notice, except in CI, where it fails. */
export function describeWith(name: string) {
  const [program, ...args] = PROBES[name] ?? [name, '--version'];
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8' });
  if (status === 0 && (ANSWERS[name]?.test(stdout) ?? true)) return describe;
  if (process.env.LINEPHANT_NO_SKIP) throw new Error(`${name} is not installed, and tests may not skip in CI`);
  process.stderr.write(`Skipping the tests that need ${name}: it is not installed.\n`);
  return describe.skip;
}

export const pathOf = (program: string) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
