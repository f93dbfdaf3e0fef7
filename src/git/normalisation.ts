import { looksBinary } from './line-ends.js';
import { ourIndexTree } from './revision.js';
import { git, GitError, GitMissingError } from './run.js';
import { gitSettings } from './settings.js';

/** When `git add` turns a file's CRLF into LF. */
export type Normalisation = 'always' | 'if-text' | 'never';

const ATTRIBUTES = ['text', 'crlf', 'eol'];
const BY_TEXT_ATTRIBUTE = new Map<string, Normalisation>([
  ['set', 'always'],
  ['input', 'always'],
  ['auto', 'if-text'],
  ['unset', 'never'],
]);
/** Bounds the memory that the blobs take. */
const BLOBS_AT_ONCE = 2000;

/** Follows gitattributes(5), with a few git processes for any number of files. Empty where git cannot be asked. */
export async function normalisationOf(root: string, paths: readonly string[]): Promise<Map<string, Normalisation>> {
  const inRepository = paths.filter((path) => !/^(\.\.(\/|$)|[a-z]:\/|$)/i.test(path));
  try {
    const found = await byAttributes(root, inRepository);
    const detected = inRepository.filter((path) => found.get(path) === 'if-text');
    for (const path of await withCrlfInIndex(root, detected)) found.set(path, 'never');
    return found;
  } catch (error) {
    if (error instanceof GitMissingError || error instanceof GitError) return new Map();
    throw error;
  }
}

async function byAttributes(root: string, paths: readonly string[]): Promise<Map<string, Normalisation>> {
  const [settings, output] = await Promise.all([
    gitSettings(root, '^core\\.autocrlf$'),
    git(root, ['check-attr', '-z', '--stdin', ...ATTRIBUTES], paths.map((path) => `${path}\0`).join('')),
  ]);
  const fallback = /^(false|no|off|0|)$/i.test(settings.get('core.autocrlf') ?? '') ? 'never' : 'if-text';
  // Three fields for each attribute of each path: the path, the attribute and its value.
  const values = output
    .toString()
    .split('\0')
    .filter((_, index) => index % 3 === 2);
  return new Map(
    paths.map((path, index) => {
      const [text, crlf, eol] = values.slice(index * ATTRIBUTES.length, (index + 1) * ATTRIBUTES.length);
      const stated = BY_TEXT_ATTRIBUTE.get(text) ?? BY_TEXT_ATTRIBUTE.get(crlf);
      return [path, stated ?? (eol === 'lf' || eol === 'crlf' ? 'always' : fallback)];
    }),
  );
}

/** Unless an attribute calls it text, git leaves a file alone once it is stored with CRLF. */
async function withCrlfInIndex(root: string, paths: readonly string[]): Promise<string[]> {
  const index = ourIndexTree(root);
  const found: string[] = [];
  for (let at = 0; at < paths.length; at += BLOBS_AT_ONCE) {
    for (const [path, bytes] of await index.read(paths.slice(at, at + BLOBS_AT_ONCE))) {
      if (bytes.includes(13) && !looksBinary(bytes)) found.push(path);
    }
  }
  return found;
}
