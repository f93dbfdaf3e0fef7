import { Source } from '../text/source.js';
import { RULES } from './catalog.js';
import type { RuleSet } from './rule-set.js';
import { type Needs, type Repository, shared } from './rule.js';
import type { Tree } from './tree.js';

export type { Repository };

const needsOf = shared(({ layers }: RuleSet): Needs[] =>
  layers.flatMap(({ instances }) => instances.flatMap(({ rule }) => RULES.get(rule)!.needs ?? [])),
);

/** Fetches, in as few reads as can be, what the rules of these files declare that they need. */
export async function readRepository(
  tree: Tree,
  files: readonly { path: string; ruleSet: RuleSet }[],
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
  const found = await readTexts(tree, [...new Set(wanted)].filter(isInRepository));
  const needsPaths = files.some(({ path, ruleSet }) =>
    needsOf(ruleSet).some(
      (needs) => needs.paths === true || (needs.paths && needs.files?.(path).some((file) => found.has(file))),
    ),
  );
  return { paths: new Set(needsPaths ? await tree.list() : []), files: found };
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
