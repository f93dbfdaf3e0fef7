import { shared } from '../text/shared.js';
import { Source } from '../text/source.js';
import { RULES } from './catalog.js';
import { namedIn } from './named-paths.js';
import type { RuleSet } from './rule-set.js';
import type { Needs, Repository } from './rule.js';
import { findSharers } from './sharers.js';
import type { Tree } from './tree.js';

export type { Repository };

const needsOf = shared(({ layers }: RuleSet): Needs[] =>
  layers.flatMap(({ instances }) => instances.flatMap(({ rule }) => RULES.get(rule)!.needs ?? [])),
);

/** Finding the words of more code takes longer than it saves, and would block the App's main thread. */
const MOST_FOR_NAMES = { files: 100, bytes: 1_000_000 };

type RuleFile = { readonly path: string; readonly ruleSet: RuleSet; readonly bytes?: Uint8Array };
export type RuleSetLookup = (path: string) => RuleSet | undefined;

export interface RepositoryOptions {
  /** Without it, the files are compared only with each other. */
  readonly ruleSetFor?: RuleSetLookup;
  /** Gives the same paths whatever the files' code, as the key of a cache needs. */
  readonly allPaths?: boolean;
}

/** Fetches, in as few reads as can be, what the rules of these files declare that they need. */
export async function readRepository(
  tree: Tree,
  files: readonly RuleFile[],
  { ruleSetFor, allPaths = false }: RepositoryOptions = {},
): Promise<Repository> {
  const naming = files.filter(({ ruleSet }) => needsOf(ruleSet).some(({ namedFiles }) => namedFiles));
  const texts = textsOf(await contentsOf(tree, naming));
  const wanted = files.flatMap(({ path, ruleSet }) =>
    needsOf(ruleSet).flatMap((needs) => [
      ...(needs.files?.(path) ?? []),
      ...(needs.namedFiles?.(path, texts.get(path) ?? '') ?? []),
    ]),
  );
  const sharers = await sharersAmong(tree, files, ruleSetFor);
  const found = await readTexts(
    tree,
    [...new Set([...wanted, ...[...sharers.values()].flat()])].filter(isInRepository),
  );
  return { paths: new Set(await pathsFor(tree, files, found, allPaths)), files: found, sharers };
}

/** A large repository has many, and each has to be looked at on disk, or copied to a thread for each task. */
async function pathsFor(
  tree: Tree,
  files: readonly RuleFile[],
  found: ReadonlyMap<string, string>,
  allPaths: boolean,
): Promise<readonly string[]> {
  if (files.some(({ ruleSet }) => needsOf(ruleSet).some(({ paths }) => paths === true))) return tree.list();
  const naming = files.filter(({ path, ruleSet }) =>
    needsOf(ruleSet).some((needs) => needs.paths && needs.files?.(path).some((file) => found.has(file))),
  );
  if (naming.length === 0) return [];
  if (allPaths || naming.length > MOST_FOR_NAMES.files) return tree.list();
  const contents = await contentsOf(tree, naming);
  if ([...contents.values()].reduce((sum, { length }) => sum + length, 0) > MOST_FOR_NAMES.bytes) return tree.list();
  const isNamed = namedIn(textsOf(contents).values());
  return (await tree.list(isNamed)).filter(isNamed);
}

async function sharersAmong(
  tree: Tree,
  files: readonly RuleFile[],
  ruleSetFor: RuleSetLookup | undefined,
): Promise<Map<string, string[]>> {
  const sharers = new Map<string, string[]>();
  const ruleSets = [...new Set(files.map(({ ruleSet }) => ruleSet))];
  for (const comparison of new Set(ruleSets.flatMap(needsOf).flatMap(({ compares }) => compares ?? []))) {
    const takesPart = (ruleSet: RuleSet | undefined): boolean =>
      ruleSet !== undefined && needsOf(ruleSet).some(({ compares }) => compares === comparison);
    const found = await findSharers(comparison, {
      checked: files.filter(({ ruleSet }) => takesPart(ruleSet)).map(({ path }) => path),
      all: ruleSetFor ? await tree.list() : [],
      isCovered: (path) => takesPart(ruleSetFor?.(path)),
      read: (paths) => readTexts(tree, paths),
    });
    for (const [key, paths] of found) sharers.set(key, paths);
  }
  return sharers;
}

const isInRepository = (path: string): boolean => path.split(/[/\\]/).every((part) => part !== '' && part !== '..');

async function contentsOf(tree: Tree, files: readonly RuleFile[]): Promise<Map<string, Uint8Array>> {
  const unread = files.flatMap(({ path, bytes }) => (bytes ? [] : path));
  const contents = new Map(unread.length > 0 ? await tree.read(unread) : []);
  for (const { path, bytes } of files) if (bytes) contents.set(path, bytes);
  return contents;
}

function textsOf(contents: ReadonlyMap<string, Uint8Array>): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [path, bytes] of contents) {
    const source = Source.decode(bytes);
    texts.set(path, source.text.slice(source.bomLength));
  }
  return texts;
}

async function readTexts(tree: Tree, paths: readonly string[]): Promise<Map<string, string>> {
  return paths.length === 0 ? new Map() : textsOf(await tree.read(paths));
}
