import { ConfigError, type RuleOrigin } from '../../config/config.js';
import { isInstalled } from '../../config/file-selection.js';
import { folderOf } from '../../config/folders.js';
import type { FileReader, TextFile, ToolConfig } from '../../config/reader.js';
import type { Schema } from '../../lint/options.js';
import { findValidationError } from '../../lint/validation.js';
import { suggest } from '../../text/nearest.js';
import { quote } from '../../text/quote.js';
import { Finder, fromRoot, UnsupportedSetting } from './finder.js';
import { installedPreset } from './pint-version.js';
import type { WrittenRules } from './rules.js';
import { DEFAULT_WHITESPACE } from './setup.js';
import { PINT_PRESETS } from './tables/pint.js';
import { toolConfigFor, unknownConfig } from './tool-config.js';

const FINDER_KEYS = ['in', 'exclude', 'notPath', 'notName'] as const;

type PintFile = {
  readonly preset?: string;
  readonly extend?: string;
  readonly rules?: WrittenRules;
} & { readonly [Key in (typeof FINDER_KEYS)[number]]?: string | readonly string[] };

const DEFAULT_PRESET = 'laravel';
const SKIPPED_FOLDERS = ['bootstrap/cache', 'build', 'node_modules', 'storage'];
const SKIPPED_NAMES = ['_ide_helper.php', '_ide_helper_actions.php', '_ide_helper_models.php', '*.blade.php'];
const MAX_DEPTH = 20;

const TEXT: Schema = { type: 'string' };
const PROPERTIES: Readonly<Record<string, Schema>> = {
  preset: TEXT,
  extend: TEXT,
  rules: { type: 'object' },
  ...Object.fromEntries(FINDER_KEYS.map((key) => [key, { anyOf: [TEXT, { type: 'array', items: TEXT }] }])),
};
const KEYS = [...Object.keys(PROPERTIES), 'cache-file', '$schema'];

const isCollection = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function lineOfKey({ text }: TextFile, key: string): number | undefined {
  const offset = text.indexOf(JSON.stringify(key));
  return offset < 0 ? undefined : lineAt(text, offset);
}

function placeOf(file: TextFile, key: string): string {
  const line = lineOfKey(file, key);
  return line === undefined ? file.path : `${file.path}:${line}`;
}

const isTooDeep = (value: unknown, depth: number): boolean =>
  isCollection(value) && (depth > MAX_DEPTH || Object.values(value).some((each) => isTooDeep(each, depth + 1)));

function parseJson({ path, text }: TextFile): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, offset] = /at position (\d+)/.exec((error as Error).message) ?? [];
    const slip = /,\s{0,200}[\]}]|^[ \t]*(?:\/[/*]|#)/m.exec(text);
    const at = offset === undefined ? slip?.index : Number(offset);
    const hint = slip ? ' It allows no comments, and no comma after the last item.' : '';
    throw new ConfigError(`${path}${at === undefined ? '' : `:${lineAt(text, at)}`}: This is not valid JSON.${hint}`);
  }
}

function parse(file: TextFile): PintFile {
  const data = parseJson(file);
  if (!isCollection(data) || (Array.isArray(data) && data.length > 0))
    throw new ConfigError(`${file.path}: Expected a map of keys and values, such as \`{"preset": "laravel"}\`.`);
  if (isTooDeep(data, 0)) throw new ConfigError(`${file.path}: It is nested more than ${MAX_DEPTH} levels deep.`);
  // To Pint, null and an empty list are as good as absent.
  const entries = Object.entries(data).filter(
    ([, value]) => value !== null && !(Array.isArray(value) && !value.length),
  );
  for (const [key, value] of entries) {
    const error = Object.hasOwn(PROPERTIES, key) && findValidationError(value, PROPERTIES[key]);
    if (error) throw new ConfigError(`${placeOf(file, key)}: ${quote(key)}: ${error.problem}`);
  }
  return Object.fromEntries(entries);
}

/** As Pint lays a file over the one that it extends: key by key, and lists item by item. */
function laidOver(base: unknown, own: unknown): unknown {
  if (!isCollection(base) || !isCollection(own)) return own;
  const entries = Object.entries({ ...base, ...own }).map(([key, value]): [string, unknown] => [
    key,
    Object.hasOwn(base, key) && Object.hasOwn(own, key) ? laidOver(base[key], value) : value,
  ]);
  return Array.isArray(base) && Array.isArray(own) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function finderFor(settings: PintFile, folder: string): Finder {
  const finder = new Finder(folder);
  for (const each of SKIPPED_FOLDERS) finder.exclude(each);
  for (const each of SKIPPED_NAMES) finder.notName(each);
  for (const key of FINDER_KEYS) {
    for (const written of [settings[key] ?? []].flat()) {
      const value = key === 'in' ? fromRoot(folder, written) : written;
      if (value === undefined) throw new UnsupportedSetting(written);
      finder[key](value);
    }
  }
  return finder;
}

/** @throws ConfigError */
export async function readPint(file: TextFile, read: FileReader): Promise<ToolConfig> {
  const own = parse(file);
  if (own.extend === undefined) return configFor([file], own, read);
  const subject = `${placeOf(file, 'extend')}: \`extend\`: ${quote(own.extend, 120)}`;
  const path = fromRoot(folderOf(file.path), own.extend);
  const base = path ? await read([path]) : undefined;
  if (!base && (!path || isInstalled(path))) return unknownConfig(file.path, `${subject} is not in the repository.`);
  if (!base) throw new ConfigError(`${subject} does not exist.`);
  const inherited = parse(base);
  if (inherited.extend !== undefined)
    throw new ConfigError(`${subject} extends a file too, which Pint does not allow.`);
  return configFor([file, base], laidOver(inherited, own) as PintFile, read);
}

/** For a composer.json that requires Pint. */
export const pintDefaults = (path: string, read: FileReader): Promise<ToolConfig> =>
  configFor([{ path, text: '' }], {}, read);

/** @param files The file itself, then the one that it extends. */
async function configFor(files: readonly TextFile[], settings: PintFile, read: FileReader): Promise<ToolConfig> {
  const { preset = DEFAULT_PRESET, rules = {} } = settings;
  const [{ path }] = files;
  const fileWith = (key: string): TextFile => files.find((file) => lineOfKey(file, key)) ?? files[0];
  const originOfKey = (key: string): RuleOrigin => ({ file: fileWith(key).path, line: lineOfKey(fileWith(key), key) });
  if (!Object.hasOwn(PINT_PRESETS, preset)) {
    const problem = `Pint has no preset ${quote(preset)}.${suggest(preset, Object.keys(PINT_PRESETS))}`;
    const unknown = unknownConfig(path, `${placeOf(fileWith('preset'), 'preset')}: ${problem}`);
    return { ...unknown, unsupported: [path, `preset ${preset}`] };
  }
  let finder: Finder;
  try {
    finder = finderFor(settings, folderOf(path));
  } catch (error) {
    if (!(error instanceof UnsupportedSetting)) throw error;
    const place = placeOf(fileWith(error.message), error.message);
    return unknownConfig(path, `${place}: linephant cannot tell which files ${quote(error.message)} stands for.`);
  }
  const originOf = (key: string): RuleOrigin =>
    Object.hasOwn(rules, key) ? originOfKey(key) : { ...originOfKey('preset'), preset };
  const all = { ...(await installedPreset(preset, folderOf(path), read)), ...rules };
  const config = await toolConfigFor(
    path,
    { rules: all, allowsRisky: true, ...DEFAULT_WHITESPACE, finder, originOf },
    read,
  );
  const notices = Object.keys(settings)
    .filter((key) => !KEYS.includes(key) && suggest(key, KEYS))
    .map((key) => `${placeOf(fileWith(key), key)}: Pint ignores ${quote(key)}.${suggest(key, KEYS)}`);
  return { ...config, notices };
}
