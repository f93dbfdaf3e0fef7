import { posix } from 'node:path';
import picomatch from 'picomatch';
import { folderOf, isBelow, ROOT } from '../../config/folders.js';
import { foldersAbove, guarded, type PathTest } from '../../config/patterns.js';

const DOT_FILE = /(?:^|\/)\../;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']', '<': '>' };

/** A setting of the Finder that we cannot follow. */
export class UnsupportedSetting extends Error {}

/** Undefined for a text that the Finder does not take for a regular expression. */
function regexTest(pattern: string): PathTest | undefined {
  const end = pattern.split('').findLastIndex((character) => !'imsxuADUn'.includes(character));
  const [opener, flags] = [pattern[0], pattern.slice(end + 1)];
  if (end < 2 || pattern[end] !== (CLOSERS[opener] ?? opener) || /[*?a-zA-Z\d \\]/.test(opener)) return undefined;
  const source = pattern
    .slice(1, end)
    .replace(/\\[^]/g, (escape) => ({ '\\A': '^', '\\z': '$', '\\Z': '$' })[escape] ?? escape);
  // JavaScript would read these without an error, but as something else.
  if (flags.includes('x') || /\[:\w+:\]|\\[hHKpPQR]/.test(source)) throw new UnsupportedSetting(pattern);
  try {
    const regex = new RegExp(flags.includes('A') ? `^(?:${source})` : source, flags.includes('i') ? 'i' : '');
    return guarded(pattern, (path) => regex.test(path));
  } catch {
    throw new UnsupportedSetting(pattern);
  }
}

function globTest(glob: string): PathTest {
  if (!/[*?[{]/.test(glob)) return (path) => path === glob;
  // Ranges in braces are not the Finder's, and expand without bound.
  if (glob.length > 1000 || /\{[^}]*\.\./.test(glob)) throw new UnsupportedSetting(glob);
  const matches = picomatch(glob.replace(/[()|]/g, '\\$&'), { noext: true, nonegate: true, noglobstar: true });
  return guarded(glob, (path) => matches(path));
}

/** Which files Symfony's Finder would yield. Paths start at the root of the repository. */
export class Finder {
  ignoresDotFiles = true;
  private readonly folders: PathTest[] = [];
  private readonly excluded = ['vendor'];
  private readonly names: PathTest[] = [(name) => name.endsWith('.php')];
  private readonly notNames: PathTest[] = [];
  private readonly paths: PathTest[] = [];
  private readonly notPaths: PathTest[] = [];
  private readonly depths = { min: 0, max: Infinity };
  private readonly appendedFiles = new Set<string>();
  private readonly appendedFinders = new Set<Finder>();

  /** @param home The folder that the tool runs in. It is searched if no other is named. */
  constructor(private readonly home: string) {}

  /** For Symfony's own class, which lacks the default that PHP-CS-Fixer's has. */
  forgetDefaultName(): void {
    this.names.length = 0;
  }

  in(folder: string): void {
    this.folders.push(globTest(folder));
  }

  exclude(folder: string): void {
    this.excluded.push(folder.endsWith('/') ? folder.slice(0, -1) : folder);
  }

  name(pattern: string): void {
    this.names.push(regexTest(pattern) ?? globTest(pattern));
  }

  notName(pattern: string): void {
    this.notNames.push(regexTest(pattern) ?? globTest(pattern));
  }

  path(pattern: string): void {
    this.paths.push(regexTest(pattern) ?? ((path) => path.includes(pattern)));
  }

  notPath(pattern: string): void {
    this.notPaths.push(regexTest(pattern) ?? ((path) => path.includes(pattern)));
  }

  depth(comparison: string): void {
    const [, operator, digits] = /^(==|[<>]=?|) *(\d+)$/.exec(comparison.trim()) ?? [];
    if (!digits) throw new UnsupportedSetting(comparison);
    if (operator[0] !== '<') this.depths.min = Number(digits) + Number(operator === '>');
    if (operator[0] !== '>') this.depths.max = Number(digits) - Number(operator === '<');
  }

  /** No filter applies to what is appended. */
  append(item: string | Finder): void {
    if (typeof item === 'string') this.appendedFiles.add(item);
    // One level only, so that no Finder can hold itself.
    else if (item === this || item.appendedFinders.size > 0) throw new UnsupportedSetting('append');
    else this.appendedFinders.add(item);
  }

  /** Whether the file is in a place that is searched, whatever the filters say. */
  searches(path: string): boolean {
    return this.withAppended().some((each) => each.appendedFiles.has(path) || each.startsFor(path).length > 0);
  }

  /** Whether the filters let the file through. One that is not searched for is taken as named on the command line. */
  accepts(path: string): boolean {
    if (!this.searches(path)) return this.passes(path, isBelow(this.home, path) ? this.home : ROOT);
    return this.withAppended().some(
      (each) => each.appendedFiles.has(path) || each.startsFor(path).some((start) => each.passes(path, start)),
    );
  }

  /** Whether its name makes it a PHP file. */
  readsAsPhp(path: string): boolean {
    const name = posix.basename(path);
    if (name.endsWith('.php')) return true;
    return this.withAppended().some((each) => each.appendedFiles.has(path) || each.names.some((test) => test(name)));
  }

  private withAppended(): Finder[] {
    return [this, ...this.appendedFinders];
  }

  /** The searched folders above a file. */
  private startsFor(path: string): string[] {
    const above = [...foldersAbove(path), ROOT];
    if (this.folders.length > 0) return above.filter((folder) => this.folders.some((test) => test(folder)));
    const hasAppended = this.appendedFiles.size > 0 || this.appendedFinders.size > 0;
    return hasAppended ? [] : above.filter((folder) => folder === this.home);
  }

  private passes(path: string, start: string): boolean {
    const relative = start === ROOT ? path : path.slice(start.length + 1);
    const [name, folders] = [posix.basename(relative), `/${folderOf(relative)}/`];
    const depth = relative.split('/').length - 1;
    return (
      depth >= this.depths.min &&
      depth <= this.depths.max &&
      !(this.ignoresDotFiles && DOT_FILE.test(relative)) &&
      !this.excluded.some((folder) => folder !== '' && folders.includes(`/${folder}/`)) &&
      // A file of another type is left to `include`, and to the presets for other languages.
      (!name.endsWith('.php') || this.names.length === 0 || this.names.some((test) => test(name))) &&
      !this.notNames.some((test) => test(name)) &&
      (this.paths.length === 0 || this.paths.some((test) => test(relative))) &&
      !this.notPaths.some((test) => test(relative))
    );
  }
}

/** A path that starts at a folder, from the root. Undefined if it leaves the repository. */
export function fromRoot(folder: string, path: string): string | undefined {
  const joined = posix.join(folder, path, '.').replace(/\/$/, '');
  if (path.startsWith('/') || joined === '..' || joined.startsWith('../')) return undefined;
  return joined === '.' ? ROOT : joined;
}
