import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import { Tinypool } from 'tinypool';
import type { TaskFailure, TaskInput, TaskOutput, Runner, TaskName } from '../review/tasks.js';
import { tuneForThreads } from './tuning.js';

export interface PoolOptions {
  /** By default one thread for each core, up to four. */
  readonly size?: number;
  /** The limits for one file. */
  readonly seconds?: number;
  readonly megabytes?: number;
}

const MOST_THREADS = 4;

/** Lints off the main thread. A file that passes a limit costs its thread, which is replaced, and nothing else. */
export class ThreadPool implements Runner {
  readonly width: number;
  private readonly seconds: number;
  private readonly megabytes: number;
  private readonly pool: Tinypool;
  private readonly limit: LimitFunction;
  private closed = false;

  constructor({
    size = Math.min(availableParallelism(), MOST_THREADS),
    seconds = 30,
    megabytes = 1024,
  }: PoolOptions = {}) {
    this.width = size;
    this.seconds = seconds;
    this.megabytes = megabytes;
    // Tasks wait here and not in the pool, so that waiting does not count as a file's time.
    this.limit = pLimit(size);
    tuneForThreads(size);
    this.pool = new Tinypool({
      filename: createRequire(import.meta.url).resolve('#dist/lint.worker.js'),
      minThreads: size,
      maxThreads: size,
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
    });
  }

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure> {
    return this.limit(() => this.runWithinLimits(name, input));
  }

  /** Tasks that have not finished reject. */
  close(): Promise<void> {
    this.closed = true;
    return this.pool.destroy();
  }

  private async runWithinLimits<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
  ): Promise<TaskOutput<Name> | TaskFailure> {
    if (this.closed) throw new Error('The pool of threads is closed.');
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), this.seconds * 1000);
    try {
      return await this.pool.run({ name, input }, { signal: timeout.signal });
    } catch (error) {
      if (timeout.signal.aborted) {
        return { failed: 'limit', reason: `The file took longer than the limit of ${this.seconds} seconds.` };
      }
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      return { failed: 'limit', reason: `The file needed more than the limit of ${this.megabytes} MB of memory.` };
    } finally {
      clearTimeout(timer);
    }
  }
}
