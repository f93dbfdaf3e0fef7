import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PROBES = { 'php-ast': ['php', '--re', 'ast'] };

/** `describe` where the program is installed. Elsewhere it skips with a notice, except in CI, where it fails. */
export function describeWith(name: string) {
  const [program, ...args] = PROBES[name] ?? [name, '--version'];
  if (spawnSync(program, args, { stdio: 'ignore' }).status === 0) return describe;
  if (process.env.LINEPHANT_NO_SKIP) throw new Error(`${name} is not installed, and tests may not skip in CI`);
  process.stderr.write(`Skipping the tests that need ${name}: it is not installed.\n`);
  return describe.skip;
}

export const pathOf = (program: string) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
