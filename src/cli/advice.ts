import { realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { WorkTree } from '../git/work-tree.js';
import type { Request } from './selection.js';

/** What a run reported: the files with findings, and how many old findings it left alone. */
export interface Reported {
  readonly paths: readonly string[];
  readonly old: number;
}

/** A sentence on how to fix what a run reported, and no more than that. Empty for none. */
export type FixAdvice = (reported: Reported) => string;

export const NO_ADVICE: FixAdvice = () => '';

/** More are too many to read, as when the shell has expanded a pattern. */
export const MOST_PATHS = 10;
const PURPOSE = 'to fix what can be fixed safely';

export function shellWord(word: string): string {
  // A backtick stays outside the quotes, where the reader does not take it for the end of the command.
  return /^[\w./@:,+-][\w./@:,+=^~-]*$/.test(word) ? word : `'${word.replace(/['`]/g, "'\\$&'")}'`;
}

/** The same command, for `check` or `fix`, as the run that was asked for. Undefined where it is too long to print. */
export function sameCommand(command: 'check' | 'fix', request: Request, ...more: string[]): string | undefined {
  return request.paths.length > MOST_PATHS ? undefined : commandLine(command, request, more);
}

export async function fixAdviceFor(request: Request): Promise<FixAdvice> {
  if (request.staged && (await import('../git/index-file.js')).isIndexTemporary()) {
    const fixOnDisk = await fixOnDiskFor(request);
    return ({ paths }) => `Run \`${fixOnDisk(paths)}\` ${PURPOSE}, then commit again.`;
  }
  return ({ old }) => {
    // In whole files the old findings are those of the baseline, which a plain `fix` would change too.
    const more = old > 0 && !request.staged && request.base === undefined ? ['--keep-old'] : [];
    const command = sameCommand('fix', request, ...more);
    if (command) return `Run \`${command}\` ${PURPOSE}.`;
    return `Run this command again with \`${['fix', ...more].join(' ')}\` in place of \`check\` ${PURPOSE}.`;
  };
}

/** What to do about many findings, besides fixing them. */
export function nextStepFor(request: Request): string {
  const learn = `If these rules are not your style, \`${commandName()} init --print\` shows what fits your code.`;
  if (request.base !== undefined || request.staged) return learn;
  const baseline = commandLine(
    'baseline',
    { preset: request.preset, paths: [] },
    request.external ? ['--with', 'phpcs'] : [],
  );
  return `To hear only of new findings, run \`${baseline}\`, or check with \`--base REV\`.\n${learn}`;
}

/** The command that fixes what is new since the last commit in some files, whether it is staged or not. */
export async function fixOnDiskFor(request: Request): Promise<(paths: readonly string[]) => string> {
  const workTree = new WorkTree();
  const hasCommit = await (await import('../git/revision.js')).findCommit(workTree, 'HEAD');
  // Git starts a hook at the root, and tells it in which folder the user is.
  const cwd = realpathSync('.');
  const folder = cwd === workTree.root ? join(cwd, process.env.GIT_PREFIX ?? '') : cwd;
  return (paths) => {
    const named = paths.map((path) => relative(folder, workTree.absolute(path)).replaceAll(sep, '/'));
    const onDisk = { ...request, staged: false, base: hasCommit ? 'HEAD' : undefined, paths: named };
    return commandLine('fix', onDisk, hasCommit ? [] : ['--keep-old']);
  };
}

function commandLine(command: string, request: Request, more: readonly string[]): string {
  const flags = (['preset', 'base', 'config-from', 'stdin-path'] as const).flatMap((flag) => {
    const value = request[flag];
    if (value === undefined) return [];
    return value.startsWith('-') ? [`--${flag}=${value}`] : [`--${flag}`, value];
  });
  const paths = request['stdin-path'] === undefined ? request.paths : [];
  const words = [...flags, ...(request.staged ? ['--staged'] : []), ...more, ...paths.map(asOperand)];
  return [commandName(), command, ...words.map(shellWord)].join(' ');
}

/** Composer's launcher says how it was started, since it is seldom on the PATH. */
const commandName = (): string => shellWord(process.env.LINEPHANT_COMMAND || 'linephant');

const asOperand = (path: string): string => (path.startsWith('-') ? `./${path}` : path);
