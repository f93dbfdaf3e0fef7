export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The file's name without its last extension. */
export const stemOf = (path: string): string => fileNameOf(path).replace(/(?!^)\.[^.]*$/, '');

/** From the root down. A file outside the root has none that the project named. */
export const foldersOf = (path: string): string[] => (path.startsWith('../') ? [] : path.split('/').slice(0, -1));
