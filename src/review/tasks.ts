import { learnStyle } from '../learn/learn.js';
import { advise } from './advice.js';
import { examineBase, examineHead } from './examine.js';
import { ignoreHints } from './ignore-hints.js';
import { fixReported } from './fixes.js';

/** All the work that parses a file. Inputs and outputs are plain data, so that it can run on another thread. */
const tasks = { examineHead, examineBase, advise, ignoreHints, fixReported, learnStyle };

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

/** A task that did not finish. The reason is a sentence for the user. */
export interface TaskFailure {
  readonly failed: 'limit' | 'crash';
  readonly reason: string;
  /** Of a crash. It is for the log, not for the pull request. */
  readonly stack?: string;
}

export interface Runner {
  /** How many tasks of one review it is worth starting at once. */
  readonly width: number;
  /** What goes wrong with one file is a TaskFailure. It rejects only when no task can run. */
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure>;
}

export const inProcess: Runner = {
  width: 1,
  async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure> {
    try {
      return await (tasks[name] as (input: TaskInput<Name>) => Promise<TaskOutput<Name>>)(input);
    } catch (error) {
      const { message, stack } = error as Error;
      return {
        failed: 'crash',
        reason: `A bug in linephant stopped its check. ${message.replace(/\.?$/, '.')}`,
        stack,
      };
    }
  },
};

export function loggingCrashes(runner: Runner, log: (stack: string) => void): Runner {
  return {
    width: runner.width,
    async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name> | TaskFailure> {
      const result: TaskOutput<Name> | TaskFailure = await runner.run(name, input);
      if ('failed' in result && result.stack) log(result.stack);
      return result;
    },
  };
}
