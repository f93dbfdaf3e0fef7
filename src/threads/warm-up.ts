import { reviewChange } from '../review/review-change.js';
import type { Runner, TaskFailure, TaskInput, TaskName, TaskOutput } from '../review/tasks.js';
import { sampleChange } from './warm-up-sample.js';

/** One review for each. The rules of the first are the most used, and the others add those that it lacks. */
const PRESETS = ['psr12', 'psr12', 'psr12', 'laravel', 'wordpress', 'psr12'];
const FILES_PER_THREAD = 6;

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
    for (const preset of PRESETS) {
      await this.#idle();
      await reviewChange(sampleChange(preset, FILES_PER_THREAD * runner.width), { runner });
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
