import { RULES } from '../lint/catalog.js';
import type { LanguageName, RuleSet } from '../lint/rule-set.js';
import type { ConfigBlock } from './blocks.js';
import { mergeRules } from './merge.js';
import type { Guide, RuleGroup } from './parts.js';

/** A file, and the blocks that cover it. */
interface Request {
  readonly path: string;
  readonly blocks: readonly ConfigBlock[];
  readonly leftOut: readonly Guide[];
  readonly isPhp: boolean;
  readonly phpVersion: number;
}

const EXTENSIONS: Partial<Record<LanguageName, RegExp>> = { html: /\.html?$/i, xml: /\.xml$/i, sql: /\.sql$/i };
const bare = (language: LanguageName): RuleGroup => ({ language, choices: [] });
const BARE_PARTS = new Map(
  (['php', 'html', 'xml', 'sql'] as const).map((language) => [language as LanguageName, bare(language)]),
);

/** Gives files under the same rules the same object. */
export function ruleSetResolver(tabWidth: number | undefined): (request: Request) => RuleSet | undefined {
  const numbers = new Map<object, number>();
  const numberOf = (item: object): number => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
  const ruleSets = new Map<string, RuleSet>();
  return (request) => {
    const { blocks, phpVersion } = request;
    const guides = partsByGuide(request);
    if (guides.length === 0) return undefined;
    const key = `${phpVersion} ${blocks.map(numberOf)} ${guides.map((parts) => parts.map(numberOf)).join(';')}`;
    if (!ruleSets.has(key))
      ruleSets.set(
        key,
        mergeRules(
          guides,
          blocks.flatMap(({ choices }) => choices),
          { tabWidth, phpVersion },
        ),
      );
    return ruleSets.get(key);
  };
}

function partsByGuide({ blocks, leftOut, path, isPhp }: Request): (readonly RuleGroup[])[] {
  let guides: (readonly RuleGroup[])[] = [];
  const known = new Set<LanguageName>();
  for (const block of blocks) {
    // An override's presets take the place of the earlier ones, in the languages that they have rules for.
    const languages = block.guides.flatMap((guide) => guide.languages);
    guides = guides.map((parts) => parts.filter(({ language }) => !languages.includes(language)));
    guides.push(
      ...block.guides.filter((guide) => !leftOut.includes(guide)).map((guide) => guide.partsFor(path, isPhp)),
    );
    for (const language of languages) known.add(language);
  }
  guides = guides.filter((parts) => parts.length > 0);

  // Rules that no preset gives files to get the usual files of their language.
  const chosen = blocks.flatMap(({ choices }) => choices).filter(({ severity }) => severity !== 'off');
  const needed = new Set<LanguageName>(
    chosen.map(({ rule }) => RULES.get(rule)!.language).filter((language) => !known.has(language)),
  );
  if (known.size === 0 || guides.length > 0) needed.add('php');
  const added = [...needed].filter((language) => (language === 'php' ? isPhp : EXTENSIONS[language]?.test(path)));
  return added.length > 0 ? [added.map((language) => BARE_PARTS.get(language)!), ...guides] : guides;
}
