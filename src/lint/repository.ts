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

/** With more files, finding their words takes longer than it saves. */
const MOST_FILES_FOR_NAMES = 100;

type RuleFile = { readonly path: string; readonly ruleSet: RuleSet; readonly bytes?: Uint8Array };
export type RuleSetLookup = (path: string) => RuleSet | undefined;

/**
 * Fetches, in as few reads as can be, what the rules of these files declare that they need.
 * @param ruleSetFor Without it, the files are compared only with each other.
 */
export async function readRepository(
  tree: Tree,
  files: readonly RuleFile[],
  ruleSetFor?: RuleSetLookup,
): Promise<Repository> {
  const naming = files.filter(({ ruleSet }) => needsOf(ruleSet).some(({ namedFiles }) => namedFiles));
  const texts = await textsOf(tree, naming);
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
  return { paths: new Set(await pathsFor(tree, files, found)), files: found, sharers };
}

/** A large repository has many, and each has to be looked at on disk, or copied to a thread for each task. */
async function pathsFor(
  tree: Tree,
  files: readonly RuleFile[],
  found: ReadonlyMap<string, string>,
): Promise<readonly string[]> {
  if (files.some(({ ruleSet }) => needsOf(ruleSet).some(({ paths }) => paths === true))) return tree.list();
  const naming = files.filter(({ path, ruleSet }) =>
    needsOf(ruleSet).some((needs) => needs.paths && needs.files?.(path).some((file) => found.has(file))),
  );
  if (naming.length === 0) return [];
  if (naming.length > MOST_FILES_FOR_NAMES) return tree.list();
  const isNamed = namedIn((await textsOf(tree, naming)).values());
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

function textOf(bytes: Uint8Array): string {
  const source = Source.decode(bytes);
  return source.text.slice(source.bomLength);
}

async function readTexts(tree: Tree, paths: readonly string[]): Promise<Map<string, string>> {
  return new Map(
    paths.length === 0 ? [] : Array.from(await tree.read(paths), ([path, bytes]) => [path, textOf(bytes)]),
  );
}

async function textsOf(tree: Tree, files: readonly RuleFile[]): Promise<Map<string, string>> {
  const texts = await readTexts(
    tree,
    files.flatMap(({ path, bytes }) => (bytes ? [] : path)),
  );
  for (const { path, bytes } of files) if (bytes) texts.set(path, textOf(bytes));
  return texts;
}
