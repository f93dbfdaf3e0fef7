import { posix } from 'node:path';
import { requiresPackage } from './composer.js';
import type { ConfigFiles } from './config-files.js';
import { inFolder } from './folders.js';
import type { ConfigReader } from './reader.js';

const phpCodeSniffer: ConfigReader = {
  tool: 'PHP_CodeSniffer',
  fileNames: ['.phpcs.xml', 'phpcs.xml', '.phpcs.xml.dist', 'phpcs.xml.dist'],
  read: async ({ path, text }, readFirst) =>
    (await import('../compat/phpcs/ruleset/guide.js')).readRuleset(path, text, readFirst),
};

/** Within a folder, an earlier one wins. */
export const READERS: readonly ConfigReader[] = [
  phpCodeSniffer,
  {
    tool: 'Pint',
    fileNames: ['pint.json'],
    read: async (file) => (await import('../compat/php-cs-fixer/pint.js')).readPint(file),
  },
  { tool: 'PHP-CS-Fixer', fileNames: ['.php-cs-fixer.php', '.php-cs-fixer.dist.php', '.php_cs', '.php_cs.dist'] },
  { tool: 'Pint', fileNames: ['composer.json'], applies: (text) => requiresPackage(text, 'laravel/pint') },
  { tool: 'Easy Coding Standard', fileNames: ['ecs.php'] },
  { tool: 'Mago', fileNames: ['mago.toml'] },
  { tool: 'StyleCI', fileNames: ['.styleci.yml'] },
];

/** The names of the files that can decide the rules of their folder. */
export const READABLE_NAMES = READERS.flatMap(({ read, fileNames }) => (read ? fileNames : []));

/** The files in a folder that configure a tool, in the order of `READERS`. They must have been fetched. */
export function toolFilesIn(files: ConfigFiles, folder: string): { path: string; reader: ConfigReader }[] {
  return READERS.flatMap((reader) =>
    reader.fileNames
      .map((name) => ({ path: inFolder(folder, name), reader }))
      .filter(({ path }) => files.has(path) && (reader.applies?.(files.textWithinLimit(path)) ?? true)),
  );
}

export const readableFileIn = (files: ConfigFiles, folder: string): string | undefined =>
  toolFilesIn(files, folder).find(({ reader }) => reader.read)?.path;

/** For a file under `extends`. A ruleset may have any name. */
export function readerFor(path: string): ConfigReader {
  return READERS.find(({ fileNames }) => fileNames.includes(posix.basename(path))) ?? phpCodeSniffer;
}
