import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { PINT_PRESETS } from '../src/compat/php-cs-fixer/tables/pint.js';
import { Source } from '../src/text/source.js';
import { disturb } from '../test/support/disturb.js';

export const LINEPHANT = resolve('dist/linephant.js');
export const PHPCS_FLAGS = ['-d', 'memory_limit=-1', '--extensions=php,inc,phtml', '--no-cache', '-q'];

const DISTURBED_SHARE = 0.02;

/** The files that both linters read. */
export function phpFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => /\.(php|inc|phtml)$/.test(path) && !/(^|\/)(vendor\/|node_modules\/|\.)|\.blade\.php$/.test(path))
    .sort();
}

const scratch = mkdtempSync(join(tmpdir(), 'linephant-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const scratchFolder = (): string => mkdtempSync(join(scratch, 'folder-'));

/** Copies the PHP files alone, so that no configuration of the folder has a say. With a seed, their layout is disturbed. */
export function copyPhp(folder: string, target: string = scratchFolder(), seed?: number): string {
  phpFilesIn(folder).forEach((path, index) => {
    const bytes = readFileSync(join(folder, path));
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), seed === undefined ? bytes : disturbed(bytes, seed * 7919 + index));
  });
  return target;
}

function disturbed(bytes: Buffer, seed: number): Buffer {
  try {
    return disturb(Source.decode(bytes), seed, DISTURBED_SHARE).encode();
  } catch {
    return bytes;
  }
}

export function outputOf(folder: string, program: string, args: string[]): string {
  const { stdout, stderr, error } = spawnSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 });
  if (error) throw error;
  if (stdout === '' && stderr !== '') throw new Error(`${program} failed: ${stderr}`);
  process.stderr.write(stderr);
  return stdout;
}

export const linephant = (folder: string, ...args: string[]): string =>
  outputOf(folder, process.execPath, [LINEPHANT, ...args]);

export const percent = (part: number, whole: number): string =>
  whole === 0 ? '-' : `${((part / whole) * 100).toFixed(2)}%`;

export const hashOf = (...parts: (string | Buffer)[]): string =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');

/** For a set of PHP-CS-Fixer, a preset of Pint, or rules as JSON. */
export const fixerRulesOf = (under: string): object =>
  under.startsWith('{') ? JSON.parse(under) : (PINT_PRESETS[under] ?? { [under]: true });

export function configureFixers(folder: string, rules: object): string {
  writeFileSync(join(folder, 'pint.json'), JSON.stringify({ preset: 'empty', rules }));
  return folder;
}
