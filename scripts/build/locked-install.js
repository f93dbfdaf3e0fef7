import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** An outer npm passes its settings on, such as `--global` or `--dry-run`. These undo them. */
const OWN_SETTINGS = [
  '--global=false',
  '--location=project',
  '--dry-run=false',
  '--package-lock',
  '--include=optional',
];
const QUIET = ['--no-audit', '--no-fund', '--loglevel=error'];

/** Installs some of this project's packages in another folder, at their locked versions and with no scripts. */
export function installLocked(folder, names) {
  const { name, dependencies, devDependencies, overrides } = JSON.parse(readFileSync('package.json', 'utf8'));
  const wanted = Object.fromEntries(names.map((each) => [each, dependencies[each] ?? devDependencies[each]]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, dependencies: wanted, overrides }));
  copyFileSync('package-lock.json', join(folder, 'package-lock.json'));
  const args = ['ci', '--ignore-scripts', '--prefer-offline', ...OWN_SETTINGS, ...QUIET];
  // Only a shell starts npm.cmd.
  const { status, error } = spawnSync('npm', args, {
    cwd: folder,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`npm could not install the packages that linephant needs. ${error?.message ?? ''}`);
}
