import { posix } from 'node:path';
import { requiresPackage } from './composer.js';
import type { ConfigFiles } from './config-files.js';
import { inFolder } from './folders.js';
import type { ConfigReader } from './reader.js';

export const PHP_CODESNIFFER = 'PHP_CodeSniffer';

const phpCodeSniffer: ConfigReader = {
  tool: PHP_CODESNIFFER,
  fileNames: ['.phpcs.xml', 'phpcs.xml', '.phpcs.xml.dist', 'phpcs.xml.dist'],
  read: async ({ path, text }, readFirst) =>
    (await import('../compat/phpcs/ruleset/guide.js')).readRuleset(path, text, readFirst),
};

const pint: ConfigReader = {
  tool: 'Pint',
  fileNames: ['pint.json'],
  read: async (file, readFirst) => (await import('../compat/php-cs-fixer/pint.js')).readPint(file, readFirst),
};

const phpCsFixer: ConfigReader = {
  tool: 'PHP-CS-Fixer',
  fileNames: ['.php-cs-fixer.php', '.php-cs-fixer.dist.php'],
  read: async (file, readFirst) =>
    (await import('../compat/php-cs-fixer/config-file/read.js')).readFixerConfig(file, readFirst),
};

/** Within a folder, an earlier one wins. */
export const READERS: readonly ConfigReader[] = [
  phpCodeSniffer,
  pint,
  phpCsFixer,
  {
    tool: 'Pint',
    fileNames: ['composer.json'],
    applies: (text) => requiresPackage(text, 'laravel/pint'),
    read: async ({ path }, readFirst) => (await import('../compat/php-cs-fixer/pint.js')).pintDefaults(path, readFirst),
  },
  { tool: 'PHP-CS-Fixer 2', fileNames: ['.php_cs', '.php_cs.dist'] },
  { tool: 'Easy Coding Standard', fileNames: ['ecs.php'] },
  { tool: 'Mago', fileNames: ['mago.toml'] },
  { tool: 'StyleCI', fileNames: ['.styleci.yml'] },
];

/** The names of the files that are there only to decide the rules of their folder. */
export const READABLE_NAMES = READERS.flatMap(({ read, applies, fileNames }) => (read && !applies ? fileNames : []));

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

export const isRuleset = (path: string): boolean => readerFor(path) === phpCodeSniffer;

/** For a file under `extends`. With a name of its own, its extension tells the tool. */
export function readerFor(path: string): ConfigReader {
  const byExtension = path.endsWith('.php') ? phpCsFixer : path.endsWith('.json') ? pint : phpCodeSniffer;
  return READERS.find(({ fileNames }) => fileNames.includes(posix.basename(path))) ?? byExtension;
}
