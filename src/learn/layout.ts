import { posix } from 'node:path';
import { isInstalled } from '../config/file-selection.js';
import { folderOf, foldersOf, inFolder, isBelow, ROOT } from '../config/folders.js';
import { READABLE_NAMES } from '../config/readers.js';

export interface KeptPackage {
  /** Its configuration. */
  readonly file: string;
  /** That of Pint or PHP-CS-Fixer, beside a ruleset. */
  readonly secondFile?: string;
  readonly comment?: string;
}

/** A linephant.yml decides alone. This is what a new one has to say besides its rules, so that nothing is lost. */
export interface Layout {
  /** The packages that keep their own ruleset, each before those within it. */
  readonly packages: readonly KeptPackage[];
  readonly comments?: readonly string[];
  /** Files, and folders with a final slash. */
  readonly ignored?: readonly string[];
  /** Further extensions of PHP files, with their dot. */
  readonly extensions?: readonly string[];
  /** Those of the usual extensions that are not read. */
  readonly ignoredExtensions?: readonly string[];
  /** The oldest PHP outside the packages. */
  readonly php?: string;
}

export const NO_LAYOUT: Layout = { packages: [] };

export const isInPackage = (packages: readonly KeptPackage[], path: string): boolean =>
  packages.some(({ file }) => isBelow(folderOf(file), path));

/** The rulesets in subfolders, told by their names alone. */
export function packageFilesAmong(paths: readonly string[]): string[] {
  const found = new Set(paths.filter((path) => READABLE_NAMES.includes(posix.basename(path)) && !isInstalled(path)));
  return foldersOf([...found])
    .filter((folder) => folder !== ROOT)
    .flatMap((folder) => READABLE_NAMES.map((name) => inFolder(folder, name)).find((path) => found.has(path)) ?? []);
}
