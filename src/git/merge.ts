import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gitAnswer } from './run.js';

/** The commits that a merge in progress brings in: none, one, or several in an octopus merge. */
export async function mergeHeads(root: string): Promise<string[]> {
  // As a revision, MERGE_HEAD names only the first. Each linked work tree has a file of its own.
  const path = resolve(root, (await gitAnswer(root, ['rev-parse', '--git-path', 'MERGE_HEAD']))!);
  if (existsSync(path)) return readFileSync(path, 'latin1').match(/^[0-9a-f]{40,}/gm) ?? [];
  // The pre-merge-commit hook runs before that file is written.
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([0-9a-f]{40,})$/.exec(name)?.[1] ?? []);
}
