import type { Severity } from './finding.js';
import type { RuleInstance } from './rule-set.js';
import type { Rule } from './rule.js';
import type { Alias } from './vocabulary.js';

export interface Grade {
  readonly severity: Severity;
  readonly codes: readonly string[];
}

/** The aliases of one message, and the grade for each combination of them that has come up. */
interface Choices {
  readonly aliases: readonly Alias[];
  /** A code depends on the facts, so the combination does not settle the grade. */
  readonly varies: boolean;
  readonly grades: Map<number, Grade | null>;
}

function aliasesFor(aliases: readonly Alias[], facts: unknown): Alias[] {
  return aliases
    .filter(({ applies }) => applies?.(facts) ?? true)
    .flatMap((alias) => (alias.variantFor ? (alias.variantFor(facts) ?? []) : alias));
}

/** Decides from a report's foreign codes whether it counts under a rule set, and how much. */
export class Grader {
  /** For a report that has no code. */
  readonly plain: Grade | null;
  private readonly choicesById = new Map<string, Choices>();
  private aliases: readonly Alias[] | undefined;

  constructor(
    private readonly rule: Rule,
    private readonly instance: RuleInstance,
    /** Called at the first report, since most rules have none in a short run. */
    private readonly findAliases: () => readonly Alias[],
  ) {
    this.plain = this.decide([]);
  }

  /** Null for a report that is not to be shown. */
  grade(id: string, facts: unknown): Grade | null {
    const { aliases, varies, grades } = this.choicesFor(id);
    if (varies) return this.decide(aliasesFor(aliases, facts));
    let combination = 0;
    for (const { applies } of aliases) combination = combination * 2 + Number(applies?.(facts) ?? true);
    let grade = grades.get(combination);
    if (grade === undefined) {
      grade = this.decide(aliasesFor(aliases, facts));
      grades.set(combination, grade);
    }
    return grade;
  }

  private choicesFor(id: string): Choices {
    let choices = this.choicesById.get(id);
    if (!choices) {
      this.aliases ??= this.findAliases();
      const aliases = this.aliases.filter((alias) => alias.id === id);
      choices = { aliases, varies: aliases.some(({ variantFor }) => variantFor), grades: new Map() };
      this.choicesById.set(id, choices);
    }
    return choices;
  }

  private decide(aliases: readonly Alias[]): Grade | null {
    const on = aliases.filter(({ state }) => state !== 'off');
    const { filter, severity } = this.instance;
    if (on.length === 0 && (filter === 'only-on' || (filter && aliases.length > 0))) return null;
    const isError = severity === 'foreign' ? on.some(({ state }) => state === 'error') : severity === 'error';
    const codes = [...new Set(on.map(({ code }) => code))];
    return { severity: isError && !this.rule.heuristic ? 'error' : 'warning', codes };
  }
}
