import { NEWEST_PHP } from '../lint/rule-set.js';
import type { ConfigBlock } from './blocks.js';
import { type PhpRequirement, phpRequirementIn } from './composer.js';
import type { ConfigFiles } from './config-files.js';
import { folderOf, inFolder, isBelow, nearest } from './folders.js';

export interface FilePhpVersion {
  readonly version: number;
  /** Set where the version is a guess. */
  readonly warning?: string;
}

export const COMPOSER_FILE = 'composer.json';

/** Gives the oldest PHP that a file has to run on. `blocks` are those that cover it. */
export function phpVersionFinder(
  files: ConfigFiles,
  folders: readonly string[],
): (path: string, blocks: readonly ConfigBlock[]) => FilePhpVersion {
  const manifests = new Map<string, FilePhpVersion & { folder: string }>();
  for (const folder of folders) {
    const path = inFolder(folder, COMPOSER_FILE);
    const requirement = files.has(path) && phpRequirementIn(files.textWithinLimit(path));
    if (requirement)
      manifests.set(folder, { folder, version: requirement.version, warning: warningFor(path, requirement) });
  }
  return (path, blocks) => {
    const configured = blocks.findLast(({ phpVersion }) => phpVersion)?.phpVersion;
    if (configured) return { version: configured };
    const manifest = nearest(manifests, path);
    const tool = blocks.flatMap(({ tools }) => tools).findLast(({ phpVersion }) => phpVersion);
    if (!tool) return manifest ?? { version: NEWEST_PHP };
    // A package's ruleset knows better than the composer.json of the project around it.
    const home = folderOf(tool.path);
    return !manifest || (isBelow(manifest.folder, home) && isBelow(home, path))
      ? { version: tool.phpVersion! }
      : manifest;
  };
}

export const versionText = (version: number): string => `${Math.floor(version / 100)}.${version % 100}`;

function warningFor(path: string, { version, isGuess }: PhpRequirement): string | undefined {
  if (!isGuess) return undefined;
  return `${path} is not valid JSON. To be safe, the oldest PHP there is taken to be ${versionText(version)}.`;
}
