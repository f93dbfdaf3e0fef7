// The templates that lay out the rows of a `tag()` call.
import type { Repository } from '../../rule-api.js';
import type { TagQuery } from './tag-query.js';

export const DEFAULT_TEMPLATE = 'list';
const DEFAULT_FOLDER = 'tag';
const MOST_FOLDERS = 10;

/** The theme of the file, then the default one. */
function themesOf(path: string): string[] {
  const [, root, theme] = /^((?:.*?\/)??template\/)([^/]+)\//.exec(path) ?? [];
  return root ? [...new Set([root + theme, `${root}default`])] : [];
}

/** For a rule's `needs`. */
export function namedTemplates(path: string, text: string): string[] {
  const valuesOf = (pattern: RegExp, usual: string): string[] => [
    ...new Set([usual, ...Array.from(text.matchAll(pattern), (match) => match[1])]),
  ];
  if (!text.includes('tag(')) return [];
  const names = valuesOf(/\btemplate=([\w-]+)/g, DEFAULT_TEMPLATE);
  const folders = valuesOf(/\bdir=([\w/-]+)/g, DEFAULT_FOLDER).slice(0, MOST_FOLDERS);
  return themesOf(path).flatMap((theme) =>
    folders.flatMap((folder) => names.map((name) => `${theme}/${folder}/${name}.htm`)),
  );
}

/** Where the template of a call is looked for, in order. Undefined if it has none, or one that is computed. */
export function templatePaths(query: TagQuery, path: string): string[] | undefined {
  const [template, folder] = [query.get('template'), query.get('dir')];
  if (template?.isComputed || folder?.isComputed || (query.isOpen && !template)) return undefined;
  if (template?.value === 'null') return [];
  const file = `${folder?.value || DEFAULT_FOLDER}/${template?.value || DEFAULT_TEMPLATE}.htm`;
  return themesOf(path).map((theme) => `${theme}/${file}`);
}

/** Whether the template reads the variable; undefined where the repository lacks it. One that includes others may. */
export function reads(paths: readonly string[], { files }: Repository, name: string): boolean | undefined {
  const text = files.get(paths.find((path) => files.has(path)) ?? '');
  if (text === undefined) return undefined;
  return /\{template\s/.test(text) || Array.from(text.matchAll(/\$(\w+)/g)).some((match) => match[1] === name);
}
