import { mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** A folder above the project with more entries is a place like /tmp, and no application that it is a part of. */
const MOST_ENTRIES_ABOVE = 500;

/**
 * The file system as it would be with other contents in a few files. These are written under their whole path, and all
 * that stands beside and above them is a link to the real thing. So a sniff finds the same names and neighbours for
 * any version of a file, also above the root, where a plugin has its Moodle.
 */
export class Mirror {
  /** `contents` go by absolute path. */
  constructor(
    private readonly home: string,
    root: string,
    contents: ReadonlyMap<string, Uint8Array>,
  ) {
    const folders = new Set<string>();
    for (const path of contents.keys())
      for (let at = dirname(path); at !== dirname(at) && !folders.has(at); at = dirname(at)) folders.add(at);
    // Links come last, so that nothing is ever written through one.
    for (const folder of folders) mkdirSync(this.pathOf(folder), { recursive: true });
    for (const [path, bytes] of contents) writeFileSync(this.pathOf(path), bytes, { flag: 'wx', mode: modeOf(path) });
    for (const folder of folders) {
      const entries = entriesOf(folder);
      if (entries.length > MOST_ENTRIES_ABOVE && relative(root, folder).split(sep)[0] === '..') continue;
      for (const path of entries) if (!folders.has(path) && !contents.has(path)) this.link(path);
    }
  }

  pathOf(real: string): string {
    return join(this.home, real.replace(/^([a-z]):/i, '$1'));
  }

  private link(path: string): void {
    try {
      symlinkSync(path, this.pathOf(path));
    } catch (error) {
      // Where letter case does not count, a file that was renamed in case alone is there already.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Empty for a folder that only another revision has. */
function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** A sniff may object to an executable file. */
function modeOf(path: string): number {
  try {
    const stats = statSync(path);
    return 0o600 | (stats.isFile() ? stats.mode & 0o111 : 0);
  } catch {
    return 0o600;
  }
}
