import { statSync } from 'node:fs';
import type { SelectedFiles } from '../selection.js';

export const JOBS_FLAG = { jobs: { type: 'string' } } as const;

/**
 * V8 compiles the rules anew for each thread, and that keeps another core busy for seconds. So a thread pays early
 * where a core is spare for its compiler, and later where none is.
 */
const BYTES_PER_THREAD = { withSpareCore: 2_000_000, without: 4_000_000 };
/** Each thread has a heap of its own. */
const MOST_THREADS = 8;

export function readJobs(given: string | undefined): number | undefined {
  if (given !== undefined && !/^[1-9]\d*$/.test(given)) throw new Error('`--jobs` needs a whole number of 1 or more.');
  return given === undefined ? undefined : Number(given);
}

export function threadsThatPay(cores: number, bytes: number): number {
  const withSpareCores = Math.min(cores / 2, bytes / BYTES_PER_THREAD.withSpareCore);
  const onAllCores = Math.min(cores, bytes / BYTES_PER_THREAD.without);
  return Math.min(Math.floor(Math.max(1, withSpareCores, onAllCores)), MOST_THREADS);
}

/** `effort` gives the work for a byte of these files, where that of a plain check is 1. */
export async function defaultJobs(
  { workTree, files }: Pick<SelectedFiles, 'workTree' | 'files'>,
  effort: () => number | Promise<number>,
): Promise<number> {
  if (files.length < 2) return 1;
  const bytes = files.reduce((sum, { path }) => sum + sizeOf(workTree.absolute(path)), 0);
  return threadsThatPay((await import('node:os')).availableParallelism(), bytes * (await effort()));
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // Reading the file will say what is wrong.
    return 0;
  }
}
