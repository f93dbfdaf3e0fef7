import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_LIBRARIES, COMMAND_LINE_LIBRARIES } from './libraries.js';

/**
 * Builds where nothing is installed: for the GitHub Action, and for a global install from git. It installs only what
 * the bundle needs, at the locked versions, in a scratch folder.
 */
export function buildApart({ folder, withApp }) {
  const scratch = mkdtempSync(join(tmpdir(), 'linephant-build-'));
  try {
    cpSync('.', scratch, { recursive: true, filter: isSource });
    install(scratch, ['esbuild', ...COMMAND_LINE_LIBRARIES, ...(withApp ? APP_LIBRARIES : [])]);
    cpSync('package.json', join(scratch, 'package.json'));
    const args = ['scripts/build.js', ...(withApp ? [] : ['--without-app', folder])];
    execFileSync(process.execPath, args, { cwd: scratch, stdio: 'inherit' });
    if (!withApp) return;
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
    cpSync(join(scratch, 'dist'), join(folder, 'dist'), { recursive: true });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const isSource = (path) => /^(?:\.$|package-lock\.json|tsconfig\.json|LICENSE|(?:src|rules|scripts)\b)/.test(path);

function install(cwd, names) {
  const { name, devDependencies, overrides } = JSON.parse(readFileSync('package.json', 'utf8'));
  const wanted = Object.fromEntries(names.map((each) => [each, devDependencies[each]]));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ name, devDependencies: wanted, overrides }));
  // An outer npm passes its settings on, such as `--global` or `--dry-run`. These flags undo them.
  const own = [
    '--global=false',
    '--location=project',
    '--dry-run=false',
    '--package-lock',
    '--include=dev',
    '--include=optional',
  ];
  const args = ['ci', ...own, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  // Only a shell starts npm.cmd.
  const { status, error } = spawnSync('npm', args, {
    cwd,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`npm could not install what the build needs. ${error?.message ?? ''}`);
}
