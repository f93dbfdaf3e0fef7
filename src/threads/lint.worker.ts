import type { RuleSet } from '../lint/rule-set.js';
import { inProcess, type TaskFailure, type TaskInput, type TaskOutput, type TaskName } from '../review/tasks.js';

const MOST_RULE_SETS = 100;
const ruleSets = new Map<string, RuleSet>();

/** Each task brings its own copy of a rule set, while a linter is kept for the very same object. */
function known(ruleSet: RuleSet): RuleSet {
  const key = JSON.stringify(ruleSet);
  if (!ruleSets.has(key)) {
    if (ruleSets.size >= MOST_RULE_SETS) ruleSets.clear();
    ruleSets.set(key, ruleSet);
  }
  return ruleSets.get(key)!;
}

interface Task {
  readonly name: TaskName;
  readonly input: TaskInput<TaskName>;
}

export default function perform({ name, input }: Task): Promise<TaskOutput<TaskName> | TaskFailure> {
  if (!('file' in input)) return inProcess.run(name, input);
  return inProcess.run(name, { ...input, file: { ...input.file, ruleSet: known(input.file.ruleSet) } });
}
