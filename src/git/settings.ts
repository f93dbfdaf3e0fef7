import { git, GitError } from './run.js';

/** Git's settings whose names match. The last value of a name counts, and a name without a value means `true`. */
export async function gitSettings(root: string, pattern: string): Promise<Map<string, string>> {
  const output = await git(root, ['config', '-z', '--get-regexp', pattern]).catch((error: unknown) => {
    if (error instanceof GitError && error.status === 1) return '';
    throw error;
  });
  const entries = output.toString().matchAll(/([^\n\0]+)(?:\n([^\0]*))?\0/g);
  return new Map(Array.from(entries, ([, name, value = 'true']) => [name, value]));
}

/** Options for a git command that reads the work tree. Without them it runs the programs that `filter=` attributes name. */
export async function withoutFilters(root: string): Promise<string[]> {
  const names = (await gitSettings(root, '^filter\\..+\\.(clean|process|required)$')).keys();
  return [...names].flatMap((name) => ['-c', `${name}=`]);
}
