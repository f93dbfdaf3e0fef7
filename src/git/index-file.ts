import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { git } from './run.js';
import { withoutFilters } from './settings.js';

/** Under `git commit FILE`, hooks see an index that holds only the commit. */
const PARTIAL_INDEX = /^next-index-\d+\.lock$/;

/** In a hook under `git commit -a` or `git commit FILE`, what is staged is unstaged again if the commit is blocked. */
export function isIndexTemporary(): boolean {
  return process.env.GIT_INDEX_FILE?.endsWith('.lock') ?? false;
}

/** Stages files as they are on disk. */
export async function stage(root: string, paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  const args = [...(await withoutFilters(root)), '-c', 'core.safecrlf=false', 'update-index', '-z', '--stdin'];
  const input = `${paths.join('\0')}\0`;
  await git(root, args, input);

  // The index that follows such a commit is already written, under the name of its lock, and needs the files too.
  const current = resolve(root, process.env.GIT_INDEX_FILE ?? '');
  const following = join(dirname(current), 'index.lock');
  if (PARTIAL_INDEX.test(basename(current)) && existsSync(following))
    await git(root, args, input, { GIT_INDEX_FILE: following });
}
