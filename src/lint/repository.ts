import { shared } from '../text/shared.js';
import { Source } from '../text/source.js';
import { RULES } from './catalog.js';
import type { RuleSet } from './rule-set.js';
import type { Needs, Repository } from './rule.js';
import { findSharers } from './sharers.js';
import type { Tree } from './tree.js';

export type { Repository };

const needsOf = shared(({ layers }: RuleSet): Needs[] =>
  layers.flatMap(({ instances }) => instances.flatMap(({ rule }) => RULES.get(rule)!.needs ?? [])),
);

type RuleFile = { readonly path: string; readonly ruleSet: RuleSet };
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
  const texts = await readTexts(
    tree,
    naming.map(({ path }) => path),
  );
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
  const needsPaths = files.some(({ path, ruleSet }) =>
    needsOf(ruleSet).some(
      (needs) => needs.paths === true || (needs.paths && needs.files?.(path).some((file) => found.has(file))),
    ),
  );
  return { paths: new Set(needsPaths ? await tree.list() : []), files: found, sharers };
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

async function readTexts(tree: Tree, paths: readonly string[]): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  if (paths.length === 0) return texts;
  for (const [path, bytes] of await tree.read(paths)) {
    const source = Source.decode(bytes);
    texts.set(path, source.text.slice(source.bomLength));
  }
  return texts;
}
