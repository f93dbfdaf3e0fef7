import type { ConfigBlock, ToolFile } from './blocks.js';
import type { Skip } from './config.js';
import { folderOf, isBelow } from './folders.js';
import type { PathTest } from './patterns.js';
import { CONFIG_PATH } from './schema.js';

export interface FileFilters {
  readonly isIgnored: PathTest;
  readonly isGenerated: PathTest;
  /** The user named paths, which take the place of the root ruleset's `<file>` elements. */
  readonly named: boolean;
  /** Those paths. One within a package does the same for the package's ruleset. */
  readonly entered: readonly string[];
}

const PHP_EXTENSIONS = ['php', 'inc', 'phtml'];
const PHPCS_EXTENSIONS = ['php', 'inc'];
const INSTALLED = /(?:^|\/)(vendor|node_modules)\//;

/** Some rulesets name such extensions beside those of PHP, as Drupal's do. */
export const isProseOrData = (path: string): boolean => /\.(?:md|txt|rst|ya?ml|json|xml|info|twig)$/i.test(path);

export const isInstalled = (path: string): boolean => INSTALLED.test(path);

const isInPackage = ({ packageFile }: ConfigBlock, path: string): boolean =>
  packageFile !== undefined && isBelow(folderOf(packageFile), path);

/** Why a file is left out whatever its type. `blocks` are those that cover it. */
export function exclusionOf(path: string, blocks: readonly ConfigBlock[], filters: FileFilters): Skip | undefined {
  const ignored = (message: string): Skip => ({ cause: 'ignored', message });
  const installed = INSTALLED.exec(path)?.[1];
  if (installed) return ignored(`Files in a folder named \`${installed}\` are never checked.`);
  if (path.endsWith('.blade.php')) return ignored('Blade templates are never checked.');
  if (filters.isIgnored(path)) return ignored(`It matches \`ignore\` in ${CONFIG_PATH}.`);
  if (filters.isGenerated(path)) return ignored('It is marked `linguist-generated` in .gitattributes.');

  const takenIn = blocks.findLastIndex((block) => block.takesIn && isInPackage(block, path));
  for (const block of blocks.slice(Math.max(0, takenIn))) {
    const exclusions = exclusionsIn(block, path, usesListOf(block, path, blocks, filters));
    if (exclusions.size > 0 && block.tools.every(({ tool }) => exclusions.has(tool)))
      return [...exclusions.values()][0];
  }
  return undefined;
}

/** Where a block extends the files of several tools, each keeps to the code that it would check by itself. */
export function toolsLeavingOut(
  path: string,
  blocks: readonly ConfigBlock[],
  filters: FileFilters,
  readsAsPhp: (tool: ToolFile) => boolean,
): ToolFile[] {
  return blocks
    .filter(({ tools }) => tools.some(({ tool }) => tool !== tools[0].tool))
    .flatMap((block) => {
      const exclusions = exclusionsIn(block, path, usesListOf(block, path, blocks, filters));
      return block.tools.filter((each) => exclusions.has(each.tool) || !readsAsPhp(each));
    });
}

const usesListOf = (block: ConfigBlock, path: string, blocks: readonly ConfigBlock[], filters: FileFilters): boolean =>
  block === blocks[0] ? !filters.named : isInPackage(block, path) && !namesPathIn(block, filters);

/** By the name of the tool. */
function exclusionsIn({ tools, problem }: ConfigBlock, path: string, usesList: boolean): Map<string, Skip> {
  const exclusions = new Map<string, Skip>();
  for (const each of problem ? [] : tools) {
    const message = !exclusions.has(each.tool) && exclusionBy(each, path, usesList);
    if (message) exclusions.set(each.tool, { cause: 'excluded', file: each.path, message });
  }
  return exclusions;
}

/** Those whose files a path gets: of its package, or else all. */
export function toolsAt(path: string, blocks: readonly ConfigBlock[]): ToolFile[] {
  return blocks.slice(packageIndexOf(path, blocks)).flatMap(({ tools }) => tools);
}

const packageIndexOf = (path: string, blocks: readonly ConfigBlock[]): number =>
  Math.max(
    0,
    blocks.findLastIndex((block) => isInPackage(block, path)),
  );

const namesPathIn = (block: ConfigBlock, { named, entered }: FileFilters): boolean =>
  named && entered.some((place) => isInPackage(block, place));

function exclusionBy(tool: ToolFile, path: string, usesList: boolean): string | undefined {
  if (tool.excludes(path))
    return `${tool.path} excludes it${/(?:^|\/)\.[^/]*$/.test(path) ? ', as its name starts with a dot' : ''}.`;
  return usesList && !tool.lists(path) ? `It is not among the files that ${tool.path} lists.` : undefined;
}

/** The extensions of PHP files where this file lies. */
export function phpExtensionsAt(path: string, blocks: readonly ConfigBlock[], hasPreset: boolean): readonly string[] {
  const { tools, guides } = blocks[packageIndexOf(path, blocks)];
  const stated = toolsAt(path, blocks).findLast(({ extensions }) => extensions)?.extensions;
  if (stated) return stated;
  if (tools.length === 0 || tools.length !== guides.length || hasPreset) return PHP_EXTENSIONS;
  return tools.every(({ readsAsPhp }) => readsAsPhp) ? ['php'] : PHPCS_EXTENSIONS;
}
