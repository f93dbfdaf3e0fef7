import type { Config } from '../config/config.js';
import { folderOf, isBelow } from '../config/folders.js';
import { loadConfig } from '../config/load.js';
import { WorkTree } from '../git/work-tree.js';
import { readRepository } from '../lint/repository.js';
import type { RuleSet } from '../lint/rule-set.js';
import type { Repository } from '../lint/rule.js';
import type { Tree } from '../lint/tree.js';
import type { Change } from '../review/change.js';
import type { ReviewOptions } from '../review/compare-change.js';
import type { ExternalLinter } from '../review/external/linter.js';
import { plural } from '../text/quote.js';
import { tuneFor } from '../threads/tuning.js';
import { note } from './output.js';
import { readInput } from './streams.js';

/** The flags with which `check` and `fix` choose files and rules. */
export const SELECTION_FLAGS = {
  preset: { type: 'string' },
  format: { type: 'string', default: 'text' },
  base: { type: 'string' },
  staged: { type: 'boolean' },
  'config-from': { type: 'string' },
  'stdin-path': { type: 'string' },
} as const;

export interface Request {
  readonly paths: readonly string[];
  readonly preset?: string;
  readonly base?: string;
  readonly staged?: boolean;
  readonly 'config-from'?: string;
  readonly 'stdin-path'?: string;
  readonly cache?: boolean;
  readonly 'cache-file'?: string;
  readonly external?: ExternalLinter;
}

export interface SelectedFiles {
  readonly workTree: WorkTree;
  /** Where configuration and baseline come from. */
  readonly configTree: Tree;
  readonly config: Config;
  readonly files: readonly { readonly path: string; readonly ruleSet: RuleSet }[];
  /** The files and folders that the user named. */
  readonly named: ReadonlySet<string>;
  readonly repository: Repository;
  readonly external: ExternalLinter | undefined;
  /** Standard input, if it stands in for the file. */
  readonly input: Uint8Array | undefined;
  read(path: string): Uint8Array;
}

export function isAboutChange(request: Request): boolean {
  const given = (['base', 'staged', 'stdin-path'] as const).filter((flag) => request[flag] !== undefined);
  if (given.length > 1) throw new Error(`\`--${given[0]}\` and \`--${given[1]}\` cannot be used together.`);
  return given.length > 0 && given[0] !== 'stdin-path';
}

async function configTreeOf(workTree: WorkTree, revision: string | undefined): Promise<Tree> {
  return revision === undefined ? workTree : (await import('../git/revision.js')).revisionTree(workTree, revision);
}

export async function selectFiles(request: Request): Promise<SelectedFiles> {
  const workTree = new WorkTree();
  const stdinPath = request['stdin-path'];
  if (stdinPath !== undefined && request.paths.some((path) => path !== '-'))
    throw new Error('`--stdin-path` takes the place of paths.');
  const paths = stdinPath === undefined ? await workTree.expand(request.paths) : [workTree.fromRoot(stdinPath)];
  const input = stdinPath === undefined ? undefined : await readInput();

  const configTree = await configTreeOf(workTree, request['config-from']);
  const entered = enteredBy(workTree, input ? [] : request.paths);
  const named = input === undefined && request.paths.length > 0 && !entered.includes('');
  const { preset, external } = request;
  const config = await loadConfig(configTree, { preset, paths, named, entered, withPhpcs: external !== undefined });
  config.notices.forEach(note);
  const files = paths.flatMap((path) => {
    const ruleSet = config.ruleSetFor(path);
    return ruleSet ? { path, ruleSet } : [];
  });
  if (files.length === 0 && input === undefined) explainEmptyRun(config, paths, new Set(entered));
  if (input === undefined) mentionExcludedPackages(config, paths, files.length);

  tuneFor(files.length);
  const tree = input ? withFile(workTree, paths[0], input) : withoutUnreadable(workTree, files);
  const repository = await readRepository(tree, files, {
    allPaths: request.cache || request['cache-file'] !== undefined,
  });
  return {
    workTree,
    configTree,
    config,
    files,
    named: new Set(entered),
    repository,
    external,
    input,
    read: (path) => input ?? workTree.readFile(path),
  };
}

function enteredBy(workTree: WorkTree, named: readonly string[]): string[] {
  return [...new Set((named.length > 0 ? named : ['.']).map((path) => workTree.fromRoot(path)))];
}

/** The configuration's notices and problems already speak of named files and of broken packages. */
function explainEmptyRun(config: Config, paths: readonly string[], named: ReadonlySet<string>): void {
  const others = paths.filter((path) => !named.has(path));
  if (config.problems.length > 0 || (others.length === 0 && paths.length > 0)) return;
  const example = others.find((path) => path.endsWith('.php'));
  const reason = example && `${example}, for one, is skipped. ${config.skipOf(example)!.message}`;
  note(`No file here is one that the configuration reads. ${reason ?? 'See `include` and `ignore`.'}`);
}

/** A bundled library with a ruleset goes without saying, but not packages that hold most of the code. */
function mentionExcludedPackages(config: Config, paths: readonly string[], checked: number): void {
  const folders = config.packages.map(({ file }) => folderOf(file));
  const excluded = paths.flatMap((path) => {
    const folder = path.endsWith('.php') ? folders.find((each) => isBelow(each, path)) : undefined;
    const skip = folder === undefined ? undefined : config.skipOf(path);
    return skip?.cause === 'excluded' && skip.file && folderOf(skip.file) !== folder ? [folder] : [];
  });
  if (excluded.length <= checked) return;
  note(
    `Not checked: ${plural(excluded.length, 'PHP file')} in ${plural(new Set(excluded).size, 'package')}, such as ${excluded[0]}, that a ruleset above excludes. Name a package to check it by its own ruleset, or run \`linephant init\` to take them all in.`,
  );
}

/** A selected file that cannot be read fails by itself when its turn comes, and must not stop the others. */
function withoutUnreadable(workTree: WorkTree, files: SelectedFiles['files']): Tree {
  const isUnreadable = (path: string): boolean => {
    try {
      workTree.readFile(path);
      return false;
    } catch {
      return files.some((file) => file.path === path);
    }
  };
  return {
    read: (paths) => workTree.read(paths).catch(() => workTree.read(paths.filter((path) => !isUnreadable(path)))),
    list: (wanted) => workTree.list(wanted),
  };
}

function withFile(tree: Tree, path: string, bytes: Uint8Array): Tree {
  return {
    read: async (paths) => (paths.includes(path) ? (await tree.read(paths)).set(path, bytes) : tree.read(paths)),
    list: async (wanted) => [...(await tree.list(wanted)), path],
  };
}

export async function selectChange(
  request: Request,
): Promise<{ workTree: WorkTree; change: Change; options: ReviewOptions }> {
  const workTree = new WorkTree();
  const { changeSince, stagedChange } = await import('../git/change.js');
  const change = await (request.base === undefined ? stagedChange(workTree) : changeSince(workTree, request.base));
  const named = request.paths.length > 0 ? new Set(await workTree.expand(request.paths)) : undefined;
  return {
    workTree,
    change: { ...change, configTree: await configTreeOf(workTree, request['config-from']) },
    options: {
      runner: (await import('./runner.js')).runner,
      preset: request.preset,
      external: request.external,
      entered: enteredBy(workTree, request.paths),
      only: named && ((path): boolean => named.has(path)),
    },
  };
}
