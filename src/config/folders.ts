import { foldersAbove } from './patterns.js';

/** Folders are written without a final slash, and the root as the empty string. */
export const ROOT = '';

export const inFolder = (folder: string, name: string): string => (folder === ROOT ? name : `${folder}/${name}`);

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const isBelow = (folder: string, path: string): boolean =>
  folder === ROOT ? path !== ROOT : path.startsWith(`${folder}/`);

/** The root and every folder of the repository above these files, each before those within it. */
export function foldersOf(paths: readonly string[]): string[] {
  const own = new Set(paths.filter((path) => !path.startsWith('../')).map(folderOf));
  return [...new Set([ROOT, ...[...own].flatMap((folder) => foldersAbove(`${folder}/`))])].sort();
}

/** The value of the nearest folder that has one. */
export function nearest<Value>(byFolder: ReadonlyMap<string, Value>, path: string): Value | undefined {
  return byFolder.get(foldersAbove(path).find((folder) => byFolder.has(folder)) ?? ROOT);
}
