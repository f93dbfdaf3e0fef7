import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { WorkTree } from '../../git/work-tree.js';
import type { ExitStatus } from '../command.js';
import { installHook, uninstallHook } from '../pre-commit-hook.js';

export async function run(args: string[]): Promise<ExitStatus> {
  if (args.length !== 1 || !['install', 'uninstall'].includes(args[0]))
    throw new Error('Usage: linephant hook install, or linephant hook uninstall');
  await (args[0] === 'install' ? install() : uninstall());
  return 0;
}

async function install(): Promise<void> {
  const launcher = { node: process.execPath, script: realpathSync(process.argv[1]) };
  const { path, movedTo } = await installHook(new WorkTree(), launcher);
  console.log(`${relative('.', path)} now checks what each commit adds.`);
  if (movedTo) console.log(`Your own hook is now ${relative('.', movedTo)}, and runs first.`);
}

async function uninstall(): Promise<void> {
  const removed = await uninstallHook(new WorkTree());
  if (!removed) return console.log('No hook of linephant is installed here.');
  const path = relative('.', removed.path);
  console.log(removed.keepsOwn ? `${path} is your own hook again.` : `Removed ${path}.`);
}
