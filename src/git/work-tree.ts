import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import type { Tree } from '../lint/tree.js';
import { type AsStored, storedForm } from './line-ends.js';

const NEVER_WALKED = new Set(['.git', 'node_modules']);

/** The files on disk. Git is run only to list a folder or to ask about CRLF, so that checking one file stays quick. */
export class WorkTree implements Tree {
  /** The git work tree around the current folder, or else that folder. */
  readonly root: string;
  readonly underGit: boolean;
  private readonly cwd: string;
  private listing: Promise<string[]> | undefined;

  constructor(cwd: string = process.cwd()) {
    this.cwd = realpathSync(cwd);
    const gitRoot = findGitRoot(this.cwd);
    this.root = gitRoot ?? this.cwd;
    this.underGit = gitRoot !== undefined;
  }

  /** With the line ends that git would store. */
  async read(paths: readonly string[]): Promise<Map<string, Uint8Array>> {
    const undecodable = new Set(paths.some(isUndecodable) ? (await this.list()).filter(isUndecodable) : []);
    const present = paths.filter((path) => this.isFile(path) || undecodable.has(path));
    const asStored = this.asStored(present);
    const contents = new Map<string, Uint8Array>();
    for (const path of present) contents.set(path, await asStored(path, this.readFile(path)));
    return contents;
  }

  /** For the content of these files, read one by one. */
  asStored(paths: readonly string[]): AsStored {
    return this.underGit ? storedForm(this.root, paths) : async (_, content): Promise<Uint8Array> => content;
  }

  /** A name that is not UTF-8 counts, so that reading it says what is wrong. */
  has(path: string): boolean {
    return this.isFile(path) || isUndecodable(path);
  }

  /** As it is on disk. */
  readFile(path: string): Uint8Array {
    if (isUndecodable(path) && !this.isFile(path))
      throw new Error(`The name ${path} is not UTF-8. Rename the file, or list it under \`ignore\`.`);
    return readFileSync(this.absolute(path));
  }

  /** Under git, the tracked files and the untracked ones that it does not ignore. */
  list(wanted?: (path: string) => boolean): Promise<readonly string[]> {
    const listing = this.listing ?? this.listByGit(wanted).then((files) => files ?? this.walk(''));
    return wanted ? listing : (this.listing = listing);
  }

  absolute(path: string): string {
    return resolve(this.root, path);
  }

  /** A path as the user typed it, seen from the root. Outside the root it starts with `../`. It need not exist. */
  fromRoot(named: string): string {
    const path = resolve(this.cwd, named);
    return relative(this.root, existsSync(path) ? realpathSync(path) : path).replaceAll(sep, '/');
  }

  /** The files, sorted, that the named files, folders and globs stand for; with none named, those of the current folder. */
  async expand(named: readonly string[]): Promise<string[]> {
    if (named.length === 0) return (await this.filesIn(this.fromRoot('.'))).toSorted();
    const found = new Set<string>();
    for (const name of named) {
      const files = await this.filesNamed(this.fromRoot(name));
      if (files.length === 0) throw new Error(`No file matches ${name}`);
      for (const file of files) found.add(file);
    }
    return [...found].sort();
  }

  private async filesNamed(path: string): Promise<readonly string[]> {
    if (this.isFile(path)) return [path];
    if (existsSync(this.absolute(path))) return statSync(this.absolute(path)).isDirectory() ? this.filesIn(path) : [];
    const { default: picomatch } = await import('picomatch');
    const matches = picomatch(path, { dot: true });
    return (await this.list()).filter((file) => matches(file));
  }

  private async filesIn(folder: string): Promise<readonly string[]> {
    if (folder === '') return this.list();
    const inGit = this.underGit && folder.split('/')[0] !== '..';
    const listed = inGit ? (await this.list()).filter((path) => path.startsWith(`${folder}/`)) : [];
    // Git lists nothing in a submodule or an ignored folder, but whoever names one means its files.
    return listed.length > 0 ? listed : this.walk(folder);
  }

  private async listByGit(wanted: (path: string) => boolean = () => true): Promise<string[] | undefined> {
    if (!this.underGit) return undefined;
    const { gitFields, GitMissingError } = await import('./run.js');
    try {
      const paths = await gitFields(this.root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
      return [...new Set(paths)].filter((path) => wanted(path) && this.has(path));
    } catch (error) {
      if (error instanceof GitMissingError) return undefined;
      throw error;
    }
  }

  /** Follows no symbolic link, and so no loop of them. */
  private walk(folder: string, location: Buffer = Buffer.from(this.absolute(folder))): string[] {
    // As bytes, since old sites have folders whose names are not UTF-8.
    return readdirSync(location, { withFileTypes: true, encoding: 'buffer' as BufferEncoding }).flatMap((entry) => {
      const path = posix.join(folder, entry.name.toString());
      if (NEVER_WALKED.has(entry.name.toString())) return [];
      if (entry.isDirectory())
        return this.walk(path, Buffer.concat([location, Buffer.from(sep), Buffer.from(entry.name)]));
      return entry.isFile() ? [path] : [];
    });
  }

  private isFile(path: string): boolean {
    try {
      return lstatSync(this.absolute(path), { throwIfNoEntry: false })?.isFile() ?? false;
    } catch (error) {
      if (['ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
      throw error;
    }
  }
}

/** Such a file cannot be opened by its decoded name, and must not pass as checked. */
function isUndecodable(path: string): boolean {
  return path.includes('\uFFFD');
}

/** `.git` is a file in a linked work tree and in a submodule. */
function findGitRoot(folder: string): string | undefined {
  const marker = join(folder, '.git');
  if (existsSync(marker) && (statSync(marker).isFile() || existsSync(join(marker, 'HEAD')))) return folder;
  return dirname(folder) === folder ? undefined : findGitRoot(dirname(folder));
}
