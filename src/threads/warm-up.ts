import { reviewChange } from '../review/review-change.js';
import type { Runner, TaskFailure, TaskInput, TaskName, TaskOutput } from '../review/tasks.js';
import { sampleChange } from './warm-up-sample.js';

/** The rules of `psr12` are the most used. The others only have to load theirs, which takes one file. */
const REVIEWS = [
  { preset: 'psr12', filesPerThread: 4 },
  { preset: 'laravel', filesPerThread: 1 },
  { preset: 'wordpress', filesPerThread: 1 },
  { preset: 'psr12', filesPerThread: 8 },
];

/**
 * A new thread lints at a fraction of its speed until V8 has compiled the parser and the rules. This has it do so on a
 * sample of our own, in small tasks, and only while there is no real work.
 */
export class WarmUp {
  readonly #runner: Runner;
  readonly #jobs = new Set<Promise<unknown>>();

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  /** Rejects if the runner is closed meanwhile. */
  async run(): Promise<void> {
    const runner: Runner = {
      width: this.#runner.width,
      run: async <Name extends TaskName>(
        name: Name,
        input: TaskInput<Name>,
      ): Promise<TaskOutput<Name> | TaskFailure> => {
        await this.#idle();
        return this.#runner.run(name, input);
      },
    };
    for (const { preset, filesPerThread } of REVIEWS) {
      await this.#idle();
      await reviewChange(sampleChange(preset, filesPerThread * runner.width), { runner });
    }
  }

  /** No further task of the warm-up starts until the job has ended. */
  yieldTo<Result>(job: Promise<Result>): Promise<Result> {
    this.#jobs.add(job);
    return job.finally(() => this.#jobs.delete(job));
  }

  async #idle(): Promise<void> {
    while (this.#jobs.size > 0) await Promise.allSettled(this.#jobs);
  }
}
