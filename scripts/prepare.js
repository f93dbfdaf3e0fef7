// What npm runs after an install in the checkout, before packing, and for an install from git.
import { lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installLocked } from './build/locked-install.js';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

/**
 * To prepare a clone, npm runs `npm install` in it and passes `--global` on. That links the clone, which is about to be
 * deleted, in place of the folder that already held the package's dependencies, and that it is then unpacked into.
 */
function restoreGlobalFolder() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const folder = join(env.npm_config_global_prefix, lib, 'node_modules', env.npm_package_name);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(folder) !== realpathSync('.'))
    return;
  unlinkSync(folder);
  mkdirSync(folder);
  installLocked(folder, Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies));
}

// The variable marks that inner install. This script runs again when the clone is packed.
if (isGlobal && env._PACOTE_NO_PREPARE_) restoreGlobalFolder();
else await import('./build.js');
