// Reads .editorconfig files as spec.editorconfig.org describes them.
import picomatch from 'picomatch';
import { configText } from '../config/config-text.js';
import { foldersOf, inFolder, isBelow, ROOT } from '../config/folders.js';
import { guarded, type PathTest } from '../config/patterns.js';
import type { Tree } from '../lint/tree.js';

export const EDITORCONFIG = '.editorconfig';

export interface Setting {
  /** In lower case. */
  readonly value: string;
  readonly file: string;
}

/** By key, in lower case. */
export type Settings = ReadonlyMap<string, Setting>;

interface Section {
  readonly covers: PathTest;
  readonly pairs: Map<string, string>;
}

/** What the repository's files say of each path. Those above its root are not the team's, and are not read. */
export async function editorSettings(tree: Tree, paths: readonly string[]): Promise<Map<string, Settings>> {
  const folders = foldersOf(paths);
  const contents = await tree.read(folders.map((folder) => inFolder(folder, EDITORCONFIG)));
  const files = folders.flatMap((folder) => {
    const file = inFolder(folder, EDITORCONFIG);
    return contents.has(file) ? { folder, file, ...parse(configText(file, contents.get(file)!)) } : [];
  });
  const settingsOf = (path: string): Settings => {
    const settings = new Map<string, Setting>();
    for (const { folder, file, isRoot, sections } of files.filter(({ folder }) => isBelow(folder, path))) {
      if (isRoot) settings.clear();
      const below = folder === ROOT ? path : path.slice(folder.length + 1);
      for (const [key, value] of sections.flatMap(({ covers, pairs }) => (covers(below) ? [...pairs] : []))) {
        if (value === 'unset') settings.delete(key);
        else settings.set(key, { value, file });
      }
    }
    return settings;
  };
  return new Map(paths.map((path) => [path, settingsOf(path)]));
}

function parse(text: string): { isRoot: boolean; sections: Section[] } {
  const preamble = new Map<string, string>();
  const sections: Section[] = [];
  // The specification has no quotes around a value and no comments after it, but many files do.
  for (const line of text.split('\n').map((each) => each.replace(/(?:^|\s)[#;].*/, '').trim())) {
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.endsWith(']')) {
      sections.push({ covers: sectionTest(line.slice(1, -1)), pairs: new Map() });
    } else if (equals > 0) {
      const [key, value] = [line.slice(0, equals), line.slice(equals + 1)].map((each) => each.trim().toLowerCase());
      (sections.at(-1)?.pairs ?? preamble).set(key, value.replace(/^(["'])(.*)\1$/, '$2'));
    }
  }
  return { isRoot: preamble.get('root') === 'true', sections };
}

/** Unlike in picomatch, `**` crosses folders wherever it stands, and parentheses and `+` are plain text. */
function sectionTest(name: string): PathTest {
  const anchored = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  const glob = anchored.replace(/\\.|[()|+@"]|\*{2,}/g, (part, at: number) => {
    if (part[0] !== '*') return part[0] === '\\' ? part : `\\${part}`;
    const isWholeFolder = [anchored[at - 1], anchored[at + part.length]].every((side) => (side ?? '/') === '/');
    return isWholeFolder ? '**' : '{*,*/**/*}';
  });
  const options = { dot: true, posix: true, nonegate: true, noextglob: true, windows: false, expandRange };
  return name === '' ? (): boolean => false : guarded(glob, picomatch(glob, options));
}

const LONGEST_RANGE = 1000;

/** The pattern for `{1..12}`. */
function expandRange(from: string, to: string): string {
  const length = Math.min(Number(to) - Number(from) + 1, LONGEST_RANGE);
  return `(?:${Array.from({ length }, (_, index) => Number(from) + index).join('|')})`;
}
