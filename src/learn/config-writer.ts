import { folderOf } from '../config/folders.js';
import type { KeptPackage, Layout } from './layout.js';

/** Files, and folders with a final slash, that get other rules. */
export interface Exceptions {
  readonly places: readonly string[];
  readonly rules: readonly string[];
}

interface Style {
  readonly comment: string;
  /** Further comments, below that one. */
  readonly origins?: readonly string[];
  /** A preset or another tool's file. */
  readonly base: string;
  readonly secondBase?: string;
  readonly tabWidth?: number;
  /** One line of YAML each. */
  readonly rules?: readonly string[];
  readonly exceptions?: Exceptions;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const section = (key: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
const list = (key: string, items: readonly string[]): string[] =>
  section(
    key,
    items.map((item) => `- ${JSON.stringify(item)}`),
  );
const commentLine = (text: string): string => `# ${text.replace(/[\s\p{Cc}]+/gu, ' ')}`;

function entry(comment: string | undefined, [first, ...rest]: readonly string[]): string[] {
  return [...(comment ? [commentLine(comment)] : []), `- ${first}`, ...indented(rest)];
}

const escaped = (text: string): string => text.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');

function globFor(place: string): string {
  // Without a slash, a glob would match in every folder.
  return place.includes('/') ? escaped(place).replace(/\/$/, '/**') : `/${escaped(place)}`;
}

const extensionGlob = (extension: string): string => `*${escaped(extension)}`;
const packageGlob = ({ file }: KeptPackage): string => globFor(`${folderOf(file)}/`);

/** The text of a `.github/linephant.yml`. */
export function configText(style: Style, layout: Layout): string {
  const { comment, origins = [], base, secondBase, tabWidth, rules = [], exceptions } = style;
  const { packages, comments = [], ignored = [], extensions = [], ignoredExtensions = [], php } = layout;
  const own = [...(php ? [`php: "${php}"`] : []), ...section('rules', rules)];
  // `rules` win over every ruleset, so they have to keep out of the packages.
  const butPackages = packages.map((each) => `!${packageGlob(each)}`);
  const isScoped = packages.length > 0 && own.length > 0;
  const overrides = [
    ...(isScoped ? entry('Everything outside the packages.', [...list('files', ['**', ...butPackages]), ...own]) : []),
    ...(exceptions
      ? entry('These go against the style of the rest. If they are not yours, list them under `ignore` instead.', [
          ...list('files', [...exceptions.places.map(globFor), ...butPackages]),
          ...section('rules', exceptions.rules),
        ])
      : []),
    ...packages.flatMap((each) =>
      entry(each.comment, [`files: [${JSON.stringify(packageGlob(each))}]`, extendsLine(each.file, each.secondFile)]),
    ),
  ];
  const lines = [
    ...[...comments, comment, ...origins].map(commentLine),
    extendsLine(base, secondBase),
    ...(tabWidth === undefined ? [] : [`tab-width: ${tabWidth}`]),
    ...(isScoped ? [] : own),
    ...list('include', extensions.map(extensionGlob)),
    ...list('ignore', [...ignored.map(globFor), ...ignoredExtensions.map(extensionGlob)]),
    ...section('overrides', overrides),
  ];
  return `${lines.join('\n')}\n`;
}

const extendsLine = (first: string, second: string | undefined): string =>
  `extends: ${second ? `[${scalar(first)}, ${scalar(second)}]` : scalar(first)}`;

const scalar = (path: string): string => (/^\.?\w[\w./-]*$/.test(path) ? path : JSON.stringify(path));
