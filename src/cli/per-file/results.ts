import { tuneForThreads } from '../../threads/tuning.js';
import type { Setup } from './file-access.js';

interface FileTask<Result> {
  readonly setup: Setup;
  perform(index: number): Promise<Result>;
}

/** The result for each file, in the order of the files. One job loads nothing that has to do with threads. */
export async function* resultsOf<Result>(task: FileTask<Result>, jobs: number): AsyncGenerator<Result> {
  const { setup } = task;
  const count = setup.files.length;
  const threads = Math.min(jobs, count);
  if (threads > 1) {
    const { inOrder } = await import('../../threads/in-order.js');
    const { createRequire } = await import('node:module');
    const script = createRequire(import.meta.url).resolve('#dist/files.worker.js');
    tuneForThreads(threads);
    yield* inOrder({ count, threads, script, setup, perform: (index) => task.perform(index) });
  } else {
    for (let index = 0; index < count; index++) yield task.perform(index);
  }
}
