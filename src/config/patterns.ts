import { type Context, createContext, Script } from 'node:vm';
import picomatch from 'picomatch';
import { quote } from '../text/quote.js';
import { ConfigError } from './config.js';

export type PathTest = (path: string) => boolean;

const MATCH_TIMEOUT_MS = 2000;
const watched: { test?: PathTest; path?: string } = {};
let sandbox: { context: Context; script: Script } | undefined;

/** A repository's pattern can backtrack for years, and only `vm` can interrupt a regular expression. */
function withTimeLimit(pattern: string, test: PathTest): PathTest {
  return (path) => {
    sandbox ??= { context: createContext(watched), script: new Script('test(path)') };
    Object.assign(watched, { test, path });
    try {
      return sandbox.script.runInContext(sandbox.context, { timeout: MATCH_TIMEOUT_MS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new ConfigError(`The pattern ${quote(pattern)} takes too long to match ${quote(path)}. Simplify it.`);
    }
  };
}

/** With so few ways to backtrack, a pattern is spared the cost of a watchdog. */
const isPlain = (pattern: string): boolean => !/[({]/.test(pattern) && (pattern.match(/\*+|[+?]/g) ?? []).length <= 2;

/** `simplified` is the pattern as far as backtracking goes. */
export function guarded(pattern: string, test: PathTest, simplified: string = pattern): PathTest {
  return isPlain(simplified) ? test : withTimeLimit(pattern, test);
}

/** Without a slash, a glob matches a name in any folder. */
function compileGlob(glob: string): PathTest {
  const anchored = glob.replace(/\/+$/, '').includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  let matches: PathTest | undefined;
  return (path) => (matches ??= picomatch(anchored.replace(/\/+$/, '') || '**', { dot: true }))(path);
}

/** One glob of a repository's, from the root. */
export const globTest = (glob: string): PathTest => guarded(glob, compileGlob(glob));

/** As in .gitignore, a glob also takes in what is below a folder that it matches, and a later `!glob` takes files out. */
export function globsTest(globs: readonly string[], { trusted = false } = {}): PathTest {
  const tests = globs.map((written) => {
    const negated = written.startsWith('!');
    const glob = (negated ? written.slice(1) : written).replace(/\\(?=[\w*])/g, '/');
    const matches = compileGlob(glob);
    const covers: PathTest = (path) => glob === '.' || matches(path) || foldersAbove(path).some(matches);
    return { negated, covers: trusted ? covers : guarded(glob, covers) };
  });
  return (path) => tests.findLast(({ covers }) => covers(path))?.negated === false;
}

/** The nearest first, without the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) folders.push(path.slice(0, end));
  return folders;
}

/** As in `/(vendor|cache)/`. If it is not repeated, it backtracks no more than a wildcard. */
const FEW_WORDS = /\([\w-]+(?:\|[\w-]+){0,7}\)(?![+?{])/;

/** PHP_CodeSniffer's patterns are regular expressions in which `*` stands for `.*`. Undefined if it is none. */
export function phpcsPatternTest(pattern: string): PathTest | undefined {
  // A row of stars matches no more than one, but each would backtrack.
  const singleStars = pattern.replace(/(?<!\\)\*+/g, '*');
  const source = singleStars
    .replaceAll('\\,', ',')
    .replaceAll('*', '.*')
    .replace(/\(\?i\)|(?<=[+*?])\+/g, '')
    .replaceAll('(?>', '(?:');
  try {
    const regex = new RegExp(source, 'i');
    return guarded(pattern, (path) => regex.test(path), singleStars.replace(FEW_WORDS, '?'));
  } catch {
    return undefined;
  }
}
