import { createHash } from 'node:crypto';
import type { Config } from '../config/config.js';
import { isProseOrData } from '../config/file-selection.js';
import type { Tree } from '../lint/tree.js';
import { isInPackage, type Layout, NO_LAYOUT } from './layout.js';

export interface SampleFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface SampleSize {
  readonly files: number;
  readonly bytes: number;
}

/** So that no one file, often a table or a library, speaks for the whole project. */
const LARGEST_SHARE = 1 / 6;

/** Some of the PHP files, in one read. Picking by a hash of the path spreads them, and keeps them as the project grows. */
export async function readSample(
  tree: Tree,
  config: Config,
  size: SampleSize,
  { packages }: Layout = NO_LAYOUT,
): Promise<SampleFile[]> {
  const paths = (await tree.list())
    .filter(
      (path) =>
        !isInPackage(packages, path) && !isProseOrData(path) && config.ruleSetFor(path)?.layers[0].language === 'php',
    )
    .map((path) => ({ path, rank: createHash('sha1').update(path).digest().readUInt32BE() }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, size.files)
    .map(({ path }) => path);
  const contents = await tree.read(paths);
  const files = paths.flatMap((path) => (contents.has(path) ? [{ path, bytes: contents.get(path)! }] : []));
  return withinBudget(files, ({ bytes }) => bytes.length, size.bytes);
}

/** The first that fit, and large ones only after all others. */
export function withinBudget<File>(files: readonly File[], sizeOf: (file: File) => number, budget: number): File[] {
  const isLarge = (file: File): number => Number(sizeOf(file) > budget * LARGEST_SHARE);
  let room = budget;
  return files
    .toSorted((a, b) => isLarge(a) - isLarge(b))
    .filter((file) => sizeOf(file) <= room && (room -= sizeOf(file)) >= 0);
}
