import { linterFor } from '../../config/linters.js';
import { openingExemption } from '../../lint/skipping.js';
import type { Timings } from '../../lint/timing.js';
import { Source } from '../../text/source.js';
import type { Cache } from '../cache.js';
import { type Failure, failureOf, FileAccess, type Printed, type Setup, type Unprinted } from './file-access.js';

export interface CheckSetup extends Setup {
  readonly command: 'check';
  readonly cachePath: string | undefined;
  readonly timing: boolean;
  /** The main thread adds the findings of another program, and so prints all. */
  readonly withExternal: boolean;
}

export interface Checked {
  readonly file: Printed | Unprinted;
  /** It has no findings, and its opening comments ask for none. */
  readonly isExempt: boolean;
  /** Undefined where the cache has the file, or there is no cache. */
  readonly cacheEntry: string | undefined;
  readonly timings: Timings | undefined;
  readonly milliseconds: number;
}

/** The part of `check` that any thread can do for a file. */
export class Checker {
  private constructor(
    readonly setup: CheckSetup,
    readonly access: FileAccess,
    readonly cache: Cache | undefined,
  ) {}

  static async start(setup: CheckSetup): Promise<Checker> {
    const { cachePath, repository } = setup;
    const cache = cachePath === undefined ? undefined : new (await import('../cache.js')).Cache(cachePath, repository);
    return new Checker(setup, await FileAccess.open(setup), cache);
  }

  async perform(index: number): Promise<Checked | Failure> {
    const { setup, access, cache } = this;
    const { path, ruleSet } = setup.files[index];
    // `performance` is slow to load.
    const started = process.uptime();
    try {
      const bytes = await access.asStored(path, access.read(path));
      const source = Source.decode(bytes);
      const timings: Timings | undefined = setup.timing ? new Map() : undefined;
      // The summary only needs to know whether anything can be fixed.
      const prove = access.format.showsFixes || !!cache || !access.anyFixable;
      const cached = cache?.findingsOf({ path, ruleSet, bytes }, source);
      const findings =
        cached ??
        (await linterFor(ruleSet)).lint({ path, source, repository: setup.repository }, { prove, timings }).findings;
      return {
        file: setup.withExternal ? { path, bytes, findings } : access.printOrDefer({ path, source, findings }),
        isExempt: findings.length === 0 && !!openingExemption(source),
        cacheEntry: cached ? undefined : cache?.entryFor({ path, ruleSet, bytes }, findings),
        timings,
        milliseconds: (process.uptime() - started) * 1000,
      };
    } catch (error) {
      return failureOf(path, error);
    }
  }
}
