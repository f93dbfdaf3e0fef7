import type { Directive } from './directives.js';
import { activate, type ActiveRule, type Engine } from './engine.js';
import { valueFromText } from './options.js';
import type { RuleInstance } from './rule-set.js';
import type { Rule } from './rule.js';
import { findValidationError } from './validation.js';
import type { Vocabulary } from './vocabulary.js';

/** An instance of a rule, and the lines on which its reports count. */
export interface RuleOnLines {
  readonly active: ActiveRule;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** The rule runs once for each change, so a file may not ask for any number of them. */
const MAX_CHANGES = 50;

export const onAllLines = (active: ActiveRule): RuleOnLines => ({ active, firstLine: 1, lastLine: Infinity });

/** `phpcs:set Sniff property value` and `linephant:set rule option value` hold from their line on. */
export function withOptionChanges(active: ActiveRule, changes: readonly Directive[], engine: Engine): RuleOnLines[] {
  const ended: RuleOnLines[] = [];
  let open = [onAllLines(active)];
  for (const { argument, line } of changes) {
    if (ended.length >= MAX_CHANGES) break;
    open = open.flatMap((range) => {
      const instances = changed(active.rule, range.active.instance, argument, engine.catalog.vocabulary);
      if (!instances) return range;
      ended.push({ ...range, lastLine: line - 1 });
      return instances.map((instance) => ({
        active: { ...active, ...activate(active.rule, instance, engine) },
        firstLine: line,
        lastLine: Infinity,
      }));
    });
  }
  return [...ended, ...open];
}

function changed(
  rule: Rule,
  instance: RuleInstance,
  argument: string,
  vocabulary: Vocabulary,
): readonly RuleInstance[] | undefined {
  const [, subject, name, text] = /^(\S+)\s+(\w+)(?:\[\])?\s*(.*)$/.exec(argument) ?? [];
  if (subject === undefined) return undefined;
  if (subject !== rule.name) return vocabulary.withSetting(instance, subject, name, text);
  const schema = Object.hasOwn(rule.options ?? {}, name) ? rule.options![name] : undefined;
  const value = schema && valueFromText(text, schema);
  if (!schema || findValidationError(value, schema)) return undefined;
  return [{ ...instance, options: { ...instance.options, [name]: value } }];
}
