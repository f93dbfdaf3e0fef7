import { posix } from 'node:path';
import type { Config, Package } from '../config/config.js';
import { versionText } from '../config/file-php-version.js';
import { folderOf, foldersOf } from '../config/folders.js';
import { loadConfig } from '../config/load.js';
import { missingStandardsText } from '../config/missing-standards.js';
import { foldersAbove } from '../config/patterns.js';
import { isRuleset } from '../config/readers.js';
import { CONFIG_PATH } from '../config/schema.js';
import { fixerFilesBeside } from '../config/second-tool.js';
import { isProseOrData } from '../config/file-selection.js';
import type { Tree } from '../lint/tree.js';
import { plural } from '../text/quote.js';
import { isInPackage, type KeptPackage, type Layout, NO_LAYOUT } from './layout.js';

export interface Survey {
  /** With every package taken in. */
  readonly config: Config;
  readonly layout: Layout;
  /** The configuration of Pint or PHP-CS-Fixer beside the root's ruleset. */
  readonly secondFile?: string;
  /** The root has no configuration, or only one whose style comes from a standard that we lack. */
  readonly learns: boolean;
}

const LAYOUT_RULES = ['brace-style', 'indent'];
const TAKEN_IN = 'These folders were excluded, and are now checked. List under `ignore` those that are not yours:';

/** What `init` keeps of a project's configuration files. */
export async function surveyProject(tree: Tree): Promise<Survey> {
  const paths = await tree.list();
  const fromRoot = await loadConfig(tree, { paths });
  if (fromRoot.origin === CONFIG_PATH) return { config: fromRoot, layout: NO_LAYOUT, learns: true };

  const entered = fromRoot.packages.map(({ file }) => folderOf(file));
  const config = entered.length > 0 ? await loadConfig(tree, { paths, entered }) : fromRoot;
  const seconds = await fixerFilesBeside(tree, [config.origin ?? [], config.packages.map(({ file }) => file)].flat());
  const secondFile = seconds.get(config.origin ?? '');
  // Learned rules would contradict the fixers, which the team's CI goes on running.
  const isReplaced = (file: string, missing: readonly string[]): boolean =>
    missing.length > 0 && isRuleset(file) && !seconds.has(file) && !setsStyle(config, paths, file, missing);
  const learns = config.origin === undefined || isReplaced(config.origin, config.missingStandardsAtRoot);
  const [inUse, inUseFromRoot] = [config, fromRoot].map((each) => filesInUse(each, paths));
  const isExcluded = (file: string): boolean => file !== config.origin && !inUseFromRoot.has(file);
  const packages: KeptPackage[] = [];
  const replaced: Pick<Package, 'file' | 'missingStandards'>[] = [];
  if (learns && config.origin) replaced.push({ file: config.origin, missingStandards: config.missingStandardsAtRoot });
  for (const each of config.packages.filter(({ file }) => inUse.has(file))) {
    if (learns && isReplaced(each.file, each.missingStandards) && !isInPackage(packages, each.file))
      replaced.push(each);
    else
      packages.push({
        file: each.file,
        secondFile: seconds.get(each.file),
        comment: commentOn(each, isExcluded(each.file)),
      });
  }
  if (replaced.length === 0) return { config, learns, secondFile, layout: { packages } };

  const standards = [...new Set(replaced.flatMap(({ missingStandards }) => missingStandards))];
  const takenIn = replaced.flatMap(({ file }) => (isExcluded(file) ? `- ${folderOf(file)}` : []));
  const others = replaced.length > 1 ? ` and ${plural(replaced.length - 1, 'other ruleset')}` : '';
  const comments = [
    `linephant does not support ${standards.join(', ')}.`,
    `These rules come from the code, and take the place of ${replaced[0].file}${others}.`,
    "`linephant check --with phpcs` also runs the project's own phpcs, with every sniff of its ruleset.",
    ...(takenIn.length > 0 ? [TAKEN_IN, ...takenIn] : []),
  ];
  return { config, learns, layout: { packages, comments, ...(await fileSettings(tree, paths, config, packages)) } };
}

/** Whether a ruleset's style comes from a standard that we have, so that those that we lack only add to it. */
function setsStyle(config: Config, paths: readonly string[], file: string, missing: readonly string[]): boolean {
  const path = paths.find((each) => config.configFileFor(each) === file && config.ruleSetFor(each));
  const instances = (path && config.ruleSetFor(path)?.layers[0].instances) || [];
  if (!LAYOUT_RULES.every((name) => instances.some(({ rule }) => rule === name))) return false;
  const isWordPress = instances.some(({ serves = {} }) => Object.keys(serves).some(isWordPressLayoutSniff));
  return isWordPress || missing.every((standard) => standard.includes('PHPCompatibility'));
}

const isWordPressLayoutSniff = (sniff: string): boolean => sniff.startsWith('WordPress.WhiteSpace.');

/** The configuration files that have a file to check. */
function filesInUse(config: Config, paths: readonly string[]): Set<string | undefined> {
  const wanted = paths.filter((path) => config.ruleSetFor(path) || config.skipOf(path)?.cause === 'broken');
  return new Set(wanted.map((path) => config.configFileFor(path)));
}

function commentOn({ file, missingStandards }: Package, isExcluded: boolean): string | undefined {
  const excluded = `${folderOf(file)} is excluded by a ruleset above it. This takes it in: remove it if the code is not yours.`;
  const missing = missingStandards.length > 0 && `${missingStandardsText(missingStandards)}.`;
  return [isExcluded && excluded, missing].filter(Boolean).join(' ') || undefined;
}

/** What the replaced rulesets said of the files to read and of their PHP. */
async function fileSettings(
  tree: Tree,
  paths: readonly string[],
  config: Config,
  packages: readonly KeptPackage[],
): Promise<Pick<Layout, 'ignored' | 'extensions' | 'ignoredExtensions' | 'php'>> {
  const withEmptyConfig: Tree = {
    list: () => tree.list(),
    read: async (wanted) => (await tree.read(wanted)).set(CONFIG_PATH, new Uint8Array()),
  };
  const plain = await loadConfig(withEmptyConfig, { paths });
  const own = paths.filter((path) => !isInPackage(packages, path) && !isProseOrData(path));
  const read = own.filter((path) => config.ruleSetFor(path));
  const extensions = [...new Set(read.filter((path) => !plain.ruleSetFor(path)).map(posix.extname))].sort();
  const excluded = own.filter((path) => {
    const cause = config.skipOf(path)?.cause;
    if (extensions.includes(posix.extname(path))) return cause === 'excluded' || cause === 'file-type';
    return cause === 'excluded' && plain.ruleSetFor(path);
  });

  const extensionsInUse = new Set(paths.filter((path) => config.ruleSetFor(path)).map(posix.extname));
  const unread = own.filter((path) => plain.ruleSetFor(path) && config.skipOf(path)?.cause === 'file-type');
  const ignoredExtensions = [...new Set(unread.map(posix.extname))].filter((each) => !extensionsInUse.has(each));

  const foldersInUse = new Set(foldersOf([...read, ...packages.map(({ file }) => file)]));
  const widest = (path: string): string => {
    const folder = foldersAbove(path).findLast((each) => !foldersInUse.has(each));
    return folder === undefined ? path : `${folder}/`;
  };
  const versionOf = (path: string): number => config.ruleSetFor(path)!.phpVersion;
  const wouldRise = read.some((path) => versionOf(path) < (plain.ruleSetFor(path)?.phpVersion ?? 0));
  return {
    ignored: [...new Set(excluded.map(widest))].sort(),
    extensions,
    ignoredExtensions,
    php: wouldRise ? versionText(Math.min(...new Set(read.map(versionOf)))) : undefined,
  };
}
