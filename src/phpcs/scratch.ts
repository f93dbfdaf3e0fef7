import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'linephant-';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Rulesets often exclude every path with `tmp` or `cache` in it, which would take in the copies. */
function makeFolder(isMatched: (path: string) => boolean): string {
  const places = [tmpdir(), process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), '/dev/shm', homedir()];
  for (const place of places) {
    try {
      const real = realpathSync(place);
      if (!isMatched(join(real, PREFIX, '_'))) return mkdtempSync(join(real, PREFIX));
    } catch {
      // The next place may exist and be writable.
    }
  }
  return mkdtempSync(join(realpathSync(tmpdir()), PREFIX));
}

/** Lends a private folder outside the work tree. If this process is interrupted, `signal` aborts before it ends. */
export async function inScratchFolder<Result>(
  isMatched: (path: string) => boolean,
  work: (folder: string, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const folder = makeFolder(isMatched);
  const controller = new AbortController();
  const cleanUp = (): void => {
    controller.abort();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, name);
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(folder, controller.signal);
  } finally {
    cleanUp();
  }
}
