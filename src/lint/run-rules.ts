import { LimitFault } from '../text/language.js';
import { Collector, type PendingFinding } from './collector.js';
import type { Directive } from './directives.js';
import type { ParsedFile } from './engine.js';
import { COMMENT_RULE } from './finding.js';
import type { Focus } from './focus.js';
import { findMistypedComments } from './mistyped-comments.js';
import { keepOptimisedCode } from './optimised-code.js';
import { onAllLines, type RuleOnLines, withOptionChanges } from './option-changes.js';
import { isStackOverflow, RuleCrash } from './rule-crash.js';
import { timed, type Timings } from './timing.js';

export interface RunOptions {
  /** Runs only the rules of these names. */
  readonly only?: ReadonlySet<string>;
  readonly focus?: Focus;
  /** False lets go of what the fixes would need, which a long file has much of. */
  readonly withFixes?: boolean;
  /** Adds up what each rule costs. */
  readonly timings?: Timings;
}

/**
 * Sorted by place.
 * @throws LimitFault, RuleCrash
 */
export function runRules(parsed: ParsedFile, directives: readonly Directive[], options: RunOptions): PendingFinding[] {
  const { engine } = parsed;
  const { only, focus, timings } = options;
  const collector = new Collector(parsed, directives, options);
  const changes = directives.filter(({ verb }) => verb === 'set');
  engine.layers.forEach(({ rules }, layer) => {
    const chosen = only ? rules.filter(({ rule }) => only.has(rule.name)) : rules;
    if (chosen.length === 0 || !parsed.document(layer)) return;
    const ranges =
      changes.length === 0
        ? chosen.map(onAllLines)
        : chosen.flatMap((each) => withOptionChanges(each, changes, engine));
    try {
      const visitors = walk(parsed, layer, ranges, collector, timings);
      // After runs of a few rules each, every rule could keep a different file alive.
      const { length } = parsed.file.source.text;
      if (!only) ranges.forEach(({ active }, index) => keepOptimisedCode(active.rule, visitors[index], length));
    } catch (error) {
      if (error instanceof LimitFault || isStackOverflow(error)) throw error;
      // All rules share one walk, so only running each alone tells whose fault it was.
      const culprit = ranges.find((range) => crashesAlone(parsed, layer, range));
      throw culprit ? new RuleCrash(culprit.active.rule.name, parsed.file.path, error) : error;
    }
  });
  const pending = collector.finish();
  if (only?.has(COMMENT_RULE) ?? true) {
    const mistyped = findMistypedComments(parsed, directives, pending);
    for (const each of mistyped) if (focus?.touches(each.finding) ?? true) pending.push(each);
  }
  return pending.sort((a, b) => a.finding.start - b.finding.start || a.finding.end - b.finding.end);
}

function walk(
  parsed: ParsedFile,
  layer: number,
  ranges: readonly RuleOnLines[],
  collector: Collector,
  timings?: Timings,
): object[] {
  const { engine, file } = parsed;
  const { phpVersion, tabWidth } = engine.ruleSet;
  const { path, repository } = file;
  const document = parsed.document(layer)!;
  const visitors = ranges.map((range) => {
    const { rule, options, prepared } = range.active;
    const create = (): object =>
      rule.create({
        document,
        source: document.source,
        path,
        options,
        phpVersion,
        tabWidth,
        repository,
        prepared,
        isDisabledAt: (line) => collector.isDisabledAt(rule.name, line),
        report: (report) => collector.add(range, document, report, false),
        reportFile: (report) => collector.add(range, document, { ...report, at: { start: 0, end: 0 } }, true),
      });
    return timings ? timed(create, rule.name, timings) : create();
  });
  engine.layers[layer].language.walk(document, visitors);
  return visitors;
}

function crashesAlone(parsed: ParsedFile, layer: number, range: RuleOnLines): boolean {
  try {
    walk(parsed, layer, [range], new Collector(parsed, [], {}));
    return false;
  } catch (error) {
    return !(error instanceof LimitFault);
  }
}
