import { type LanguageName, NEWEST_PHP, type RuleSet } from '../lint/rule-set.js';
import type { Tree } from '../lint/tree.js';
import type { ConfigBlock, ToolFile } from './blocks.js';
import { type Decision, phpBlockOf } from './decisions.js';
import { PHP_CODESNIFFER } from './readers.js';
import { CONFIG_PATH } from './schema.js';

/** What the project's own PHP_CodeSniffer is to run with. */
export interface PhpcsSetup {
  /** Where the rulesets were read. */
  readonly tree: Tree;
  /** The rulesets and the files that they refer to, found or not. */
  readonly inputs: readonly string[];
  /** Whether the configuration has any ruleset for the files that it was loaded for. */
  readonly hasRuleset: boolean;
  /** Empty for a file that no ruleset covers. */
  rulesetsFor(path: string): readonly string[];
}

const bare = (language: LanguageName): RuleSet => ({
  layers: [{ language, instances: [] }],
  codes: {},
  tabWidth: 0,
  phpVersion: NEWEST_PHP,
});

/** An installed standard may add extensions, as those of Drupal and Magento do, and only PHP_CodeSniffer knows which. */
const FURTHER_TYPES: readonly (readonly [RegExp, RuleSet])[] = [
  [/\.(?:module|install|test|profile|theme|engine|phtml|ctp)$/, bare('php')],
  [/\.(?:js|css|less|ya?ml|info|txt|md|xml|html|twig|graphqls)$/, bare('text')],
];

export const isPhpcs = ({ tool }: ToolFile): boolean => tool === PHP_CODESNIFFER;

/** For a file that we would not read, in case PHP_CodeSniffer does. It has no rules. */
export function furtherRuleSet(path: string, { skip }: Decision): RuleSet | undefined {
  return skip?.cause === 'file-type' ? FURTHER_TYPES.find(([ending]) => ending.test(path))?.[1] : undefined;
}

export function rulesetsIn({ skip, blocks, leftOut = [] }: Decision): string[] {
  if (skip && skip.cause !== 'file-type') return [];
  const tools = phpBlockOf(blocks)?.tools.filter((tool) => isPhpcs(tool) && !leftOut.includes(tool)) ?? [];
  // A ruleset under vendor/ that is not committed stands in the configuration's name.
  return tools.flatMap(({ path, missingStandards }) => (path === CONFIG_PATH ? missingStandards : path));
}

export const hasRuleset = (blocks: readonly ConfigBlock[]): boolean => blocks.some(({ tools }) => tools.some(isPhpcs));

export function withoutOwnConfig(tree: Tree): Tree {
  return { list: () => tree.list(), read: (paths) => tree.read(paths.filter((path) => path !== CONFIG_PATH)) };
}
