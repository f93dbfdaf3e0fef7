import type { RuleSet } from '../lint/rule-set.js';
import type { Tree } from '../lint/tree.js';
import { type ConfigBlock, configuredBlocks, discoveredBlocks, presetBlock } from './blocks.js';
import { ConfigFiles } from './config-files.js';
import type { Config, Unsupported, Package } from './config.js';
import { decider, type Decision, originIn, phpBlockOf } from './decisions.js';
import { COMPOSER_FILE, phpVersionFinder } from './file-php-version.js';
import { isInstalled } from './file-selection.js';
import { folderOf, foldersOf, inFolder, isBelow } from './folders.js';
import { ATTRIBUTES_FILE, generatedTest } from './generated.js';
import { unsupportedOf, MISPLACED_PATHS, skipNotices, unreadFilesIn } from './notices.js';
import { furtherRuleSet, hasRuleset, isPhpcs, type PhpcsSetup, rulesetsIn, withoutOwnConfig } from './own-phpcs.js';
import type { Parser } from './parsed-files.js';
import { globsTest } from './patterns.js';
import { READABLE_NAMES, READERS } from './readers.js';
import { CONFIG_PATH, type ConfigFile, DEFAULT_REVIEW, listOf } from './schema.js';
import type { ParsedConfig } from './yaml-file.js';

export interface LoadOptions {
  /** Replaces the rules of the configuration. Several are separated by commas. */
  readonly preset?: string;
  /** The files that will be asked about, so that what configures the folders above them is read. */
  readonly paths?: readonly string[];
  /** The user named the paths, which takes the place of a ruleset's `<file>` elements. */
  readonly named?: boolean;
  /** What the user named, or else the folder that the command runs in. A package there is read even if excluded. */
  readonly entered?: readonly string[];
  /** The files among `paths` that will be checked, if not all. */
  readonly only?: (path: string) => boolean;
  /** The project's own PHP_CodeSniffer runs too, so nothing that a ruleset asks for is unsupported. */
  readonly withPhpcs?: boolean;
}

const FOLDER_FILES = [ATTRIBUTES_FILE, COMPOSER_FILE, ...READERS.flatMap(({ fileNames }) => fileNames)];

const configuredFolders = (paths: readonly string[]): string[] => foldersOf(paths.filter((path) => !isInstalled(path)));

/** Where the configuration of these files is looked for first. What is found there may name other files. */
export function configPathsFor(paths: readonly string[]): string[] {
  const inFolders = configuredFolders(paths).flatMap((folder) => FOLDER_FILES.map((name) => inFolder(folder, name)));
  return [CONFIG_PATH, ...MISPLACED_PATHS, ...inFolders];
}

const parseOwnFile: Parser<ParsedConfig> = async ({ path, text }) =>
  (await import('./yaml-file.js')).parseConfigFile(path, text);

/** @throws ConfigError, as may `ruleSetFor`, for a pattern that does not finish. */
export async function loadConfig(tree: Tree, options: LoadOptions = {}): Promise<Config> {
  const { preset, paths = [], named = false, entered = [], only = () => true, withPhpcs = false } = options;
  const folders = configuredFolders(paths);
  const everywhere = (names: readonly string[]): string[] =>
    folders.flatMap((folder) => names.map((name) => inFolder(folder, name)));
  const files = new ConfigFiles(tree);
  await files.fetch(configPathsFor(paths));

  const parsed = files.has(CONFIG_PATH) ? await files.parse(CONFIG_PATH, 'linephant', parseOwnFile) : undefined;
  const settings: ConfigFile = parsed?.settings ?? {};
  const blocks = await (parsed ? configuredBlocks(files, parsed) : discoveredBlocks(files, folders, entered));
  const origin = parsed ? CONFIG_PATH : blocks[0].tools.at(0)?.path;
  const chosen = preset === undefined ? undefined : presetBlock(preset.split(',').map((name) => name.trim()));
  const attributeFiles = everywhere([ATTRIBUTES_FILE]).filter((path) => files.has(path));
  const decide = decider({
    blocks,
    preset: chosen,
    named,
    entered,
    isIncluded: globsTest(listOf(settings.include)),
    isIgnored: globsTest(listOf(settings.ignore)),
    isGenerated: generatedTest(attributeFiles.map((path) => [path, files.text(path)])),
    tabWidth: chosen ? undefined : settings['tab-width'],
    phpVersionOf: phpVersionFinder(files, folders),
  });
  const decisions = new Map(paths.filter(only).map((path) => [path, decide(path)]));
  const gaps = unsupportedFor(decisions, chosen ?? blocks[0], files, !parsed && !chosen, withPhpcs);
  const setUpPhpcs = async (): Promise<PhpcsSetup | undefined> => {
    // Where a preset or our own file takes the place of the rulesets, that program still goes by them.
    if (chosen) return (await loadConfig(tree, { ...options, preset: undefined })).phpcs;
    if (parsed && !hasRuleset(blocks)) return (await loadConfig(withoutOwnConfig(tree), options)).phpcs;
    const inputs = blocks.flatMap((block) => block.inputs);
    return { tree, inputs, hasRuleset: hasRuleset(blocks), rulesetsFor: (path) => rulesetsIn(decide(path)) };
  };
  const phpcs = withPhpcs ? await setUpPhpcs() : undefined;
  const ruleSetFor = (path: string): RuleSet | undefined =>
    decide(path).ruleSet ?? (phpcs?.rulesetsFor(path).length ? furtherRuleSet(path, decide(path)) : undefined);
  const skipped = entered.flatMap((path) => {
    const skip = decisions.get(path)?.skip;
    return skip && skip.cause !== 'broken' && !ruleSetFor(path) ? [[path, skip] as const] : [];
  });

  return {
    origin,
    inputs: [
      ...new Set([
        CONFIG_PATH,
        ...(parsed ? READABLE_NAMES : everywhere(READABLE_NAMES)),
        ...everywhere([COMPOSER_FILE]),
        ...blocks.flatMap(({ inputs }) => inputs),
      ]),
    ],
    review: {
      scope: settings.review?.scope ?? DEFAULT_REVIEW.scope,
      failOn: settings.review?.['fail-on'] ?? DEFAULT_REVIEW.failOn,
      maxComments: settings.review?.['max-comments'] ?? DEFAULT_REVIEW.maxComments,
    },
    ...gaps,
    notices: [...gaps.notices, ...skipNotices(skipped)],
    packages: blocks.flatMap(packageOf),
    missingStandardsAtRoot: blocks[0].tools.flatMap(({ missingStandards }) => missingStandards),
    problems: [
      ...new Set([...decisions.values()].flatMap(({ skip }) => (skip?.cause === 'broken' ? skip.message : []))),
    ],
    phpcs,
    ruleSetFor,
    skipOf: (path) => decide(path).skip,
    configFileFor: (path) => (parsed ? origin : (phpBlockOf(decide(path).blocks)?.packageFile ?? origin)),
    originOf: (path, rule, codes = []) => originIn(decide(path), path, rule, codes),
  };
}

function packageOf({ packageFile: file, tools, inputs, problem }: ConfigBlock): Package[] {
  const missingStandards = tools.flatMap((tool) => tool.missingStandards);
  return file === undefined ? [] : [{ file, inputs, problem, missingStandards }];
}

/** For the PHP files that will be checked. Without any, what the top of the configuration lacks is still said. */
function unsupportedFor(
  decisions: ReadonlyMap<string, Decision>,
  top: ConfigBlock,
  files: ConfigFiles,
  discovers: boolean,
  withPhpcs: boolean,
): Unsupported {
  const checked = [...decisions].filter(([, { isPhp }]) => isPhp);
  const pathsByBlock = new Map<ConfigBlock, string[]>(checked.length === 0 ? [[top, []]] : []);
  for (const [path, { blocks }] of checked) {
    const block = phpBlockOf(blocks) ?? top;
    if (!pathsByBlock.has(block)) pathsByBlock.set(block, []);
    pathsByBlock.get(block)!.push(path);
  }
  // Another tool's file counts if it is nearer to the code than the file that was read.
  const nearerFolders = [...pathsByBlock].flatMap(([{ tools }, paths]) =>
    foldersOf(paths).filter((folder) => tools.every(({ path }) => isBelow(folderOf(path), folder))),
  );
  const inUse = new Set([
    ...pathsByBlock.keys(),
    ...checked.flatMap(([, { blocks }]) => blocks.slice(blocks.indexOf(phpBlockOf(blocks) ?? top) + 1)),
  ]);
  const gaps = unsupportedOf({
    tools: [
      ...[...pathsByBlock.keys()].flatMap(({ tools }) => tools.filter((tool) => !withPhpcs || !isPhpcs(tool))),
      ...[...inUse].flatMap(({ unknownTool }) => unknownTool ?? []),
    ],
    unread: discovers ? nearerFolders.flatMap((folder) => unreadFilesIn(files, folder)) : [],
    misplaced: files.has(CONFIG_PATH) ? [] : MISPLACED_PATHS.filter((path) => files.has(path)),
    warnings: checked.flatMap(([, { php }]) => php?.warning ?? []),
  });
  // A change to a README leaves no standard unchecked.
  return checked.length === 0 ? { ...gaps, missingStandards: [] } : gaps;
}
