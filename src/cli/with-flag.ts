import { WorkTree } from '../git/work-tree.js';
import type { ExternalLinter } from '../review/external/linter.js';
import { note } from './output.js';

export const WITH_FLAG = { with: { type: 'string' } } as const;

/** This runs a repository's code, so nothing but the flag leads here. */
export async function externalLinter(name: string | undefined): Promise<ExternalLinter | undefined> {
  if (name === undefined) return undefined;
  if (name !== 'phpcs') throw new Error(`\`--with\` takes only \`phpcs\`, not \`${name}\`.`);
  const { OwnPhpcs } = await import('../phpcs/own-phpcs.js');
  return new OwnPhpcs(new WorkTree(), note);
}
