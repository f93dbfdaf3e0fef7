import { ConfigError } from '../../config/config.js';
import { inFolder } from '../../config/folders.js';
import type { FileReader } from '../../config/reader.js';
import type { WrittenRules } from './rules.js';
import { PINT_PRESETS } from './tables/pint.js';

/** For each fixer that joined the preset `laravel` since Pint 1.14, the first release with it, by Pint's git history. */
const JOINED: ReadonlyMap<string, string> = new Map([
  ['single_line_empty_body', '1.16.1'],
  ['new_with_parentheses', '1.17.0'],
  ['php_unit_method_casing', '1.18.2'],
  ['php_unit_set_up_tear_down_visibility', '1.18.2'],
  ['single_line_comment_spacing', '1.19.0'],
  ['no_unneeded_import_alias', '1.21.0'],
  ['fully_qualified_strict_types', '1.28.0'],
]);

const LOCKED = /"name":\s*"laravel\/pint",\s*"version":\s*"v?(\d+\.\d+\.\d+)"/;

async function lockedVersion(folder: string, read: FileReader): Promise<string | undefined> {
  try {
    return LOCKED.exec((await read([inFolder(folder, 'composer.lock')]))?.text ?? '')?.[1];
  } catch (error) {
    // A lock file that is too large to read is no fault of the configuration.
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

/** A preset without the fixers that the Pint in a folder's composer.lock does not run yet. */
export async function installedPreset(name: string, folder: string, read: FileReader): Promise<WrittenRules> {
  const version = name === 'laravel' ? await lockedVersion(folder, read) : undefined;
  if (!version) return PINT_PRESETS[name];
  const isNewer = (fixer: string): boolean =>
    (JOINED.get(fixer) ?? '0').localeCompare(version, 'en', { numeric: true }) > 0;
  return Object.fromEntries(Object.entries(PINT_PRESETS[name]).filter(([fixer]) => !isNewer(fixer)));
}
