import { posix } from 'node:path';
import { type Repository, shared } from '../rule-api.js';

/** One prefix with one of its folders. */
export interface AutoloadMap {
  readonly standard: 'psr-4' | 'psr-0';
  readonly prefix: string;
  /** From the root of the repository: empty, or ending in `/`. */
  readonly folder: string;
  /** Under `autoload-dev`. */
  readonly isDev: boolean;
}

export interface ComposerPackage {
  readonly maps: readonly AutoloadMap[];
  /** What Composer loads, or leaves out, whatever its name. */
  readonly exempt: readonly RegExp[];
}

/** Each composer.json that could stand above the file, the nearest first. */
export function composerFilesAbove(path: string): string[] {
  const folders = path.split('/').slice(0, -1);
  return [
    ...folders.map((_, depth) => `${folders.slice(0, depth + 1).join('/')}/composer.json`).reverse(),
    'composer.json',
  ];
}

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' && value ? { ...value } : {});
const stringsOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // A broken composer.json is for Composer to report. It maps nothing.
    return undefined;
  }
}

function readPackage(file: string, text: string): ComposerPackage {
  const fromRoot = (path: string): string =>
    posix.join(posix.dirname(file), path.replaceAll('\\', '/'), '/').replace(/^\.?\//, '');
  const patternOf = (path: string): RegExp => {
    const escaped = fromRoot(path).replace(/[.+?^${}()|[\]\\]/g, '\\$&');
    // One wildcard at most, so that no pattern can take long.
    return new RegExp(`^${escaped.replace(/\*.*\*|\*/, '.*')}`);
  };
  const manifest = fieldsOf(parseOrNothing(text));
  const sections = [fieldsOf(manifest.autoload), fieldsOf(manifest['autoload-dev'])];
  return {
    maps: sections.flatMap((section, index) =>
      (['psr-4', 'psr-0'] as const).flatMap((standard) =>
        Object.entries(fieldsOf(section[standard])).flatMap(([prefix, folders]) =>
          stringsOf(folders).map((folder) => ({
            standard,
            prefix: prefix.replace(/^\\/, ''),
            folder: fromRoot(folder),
            isDev: index === 1,
          })),
        ),
      ),
    ),
    exempt: sections.flatMap((section) =>
      ['classmap', 'files', 'exclude-from-classmap'].flatMap((key) => stringsOf(section[key]).map(patternOf)),
    ),
  };
}

const packagesIn = shared(
  ({ files }: Repository) =>
    new Map(
      [...files].flatMap(([path, text]) =>
        posix.basename(path) === 'composer.json' ? [[path, readPackage(path, text)] as const] : [],
      ),
    ),
);

/** The packages that hold the file, the nearest first. */
export function packagesAround(repository: Repository, path: string): ComposerPackage[] {
  const packages = packagesIn(repository);
  return packages.size === 0 ? [] : composerFilesAbove(path).flatMap((file) => packages.get(file) ?? []);
}

/** Where a map looks for a class that has its prefix. */
export function pathFor({ standard, prefix, folder }: AutoloadMap, className: string): string {
  const name = standard === 'psr-4' ? className.slice(prefix.length) : className.replace(/_(?=[^\\]*$)/g, '\\');
  return `${folder}${name.replace(/^\\/, '').replaceAll('\\', '/')}.php`;
}
