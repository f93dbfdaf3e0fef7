import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_LIBRARIES, COMMAND_LINE_LIBRARIES } from './libraries.js';
import { installLocked } from './locked-install.js';

/**
 * Builds where nothing is installed: for the GitHub Action, and for a global install from git. It installs only what
 * the bundle needs, at the locked versions, in a scratch folder.
 */
export function buildApart({ folder, withApp }) {
  const scratch = mkdtempSync(join(tmpdir(), 'linephant-build-'));
  try {
    cpSync('.', scratch, { recursive: true, filter: isSource });
    installLocked(scratch, ['esbuild', ...COMMAND_LINE_LIBRARIES, ...(withApp ? APP_LIBRARIES : [])]);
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

const isSource = (path) => /^(?:\.$|tsconfig\.json|LICENSE|(?:src|rules|scripts)\b)/.test(path);
