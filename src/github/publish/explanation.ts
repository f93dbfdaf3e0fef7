import { RULES } from '../../lint/catalog.js';
import { ENGINE_RULES } from '../../lint/finding.js';
import type { IgnoreStep } from '../../review/ignore-hints.js';
import type { ReportedFinding } from '../../review/review.js';
import { bulletList, code, codeBlock, paragraphs, prose } from './markdown.js';
import { lineCount, listOf } from './sentences.js';

const RULES_BYTES = 8000;
const MOST_LINES_QUOTED = 3;
const PLACES: Readonly<Record<IgnoreStep['where'], string>> = {
  above: 'above',
  below: 'below',
  'at-end': 'at the end of',
  'after-open-tag': 'after the opening tag of',
};

/** The folded part of a comment: what each rule is for, what turns it on, and how to silence it. */
export function explanation(findings: readonly ReportedFinding[], spansLines: boolean): string {
  const byRule = [...new Map(findings.map((finding) => [finding.rule, finding])).values()];
  const origins = new Set(byRule.map(({ origin }) => origin));
  const shared = byRule.length > 1 && origins.size === 1 ? byRule[0].origin : undefined;
  const rules = byRule.map(({ rule, origin }) => {
    const description = prose(RULES.get(rule)?.description ?? ENGINE_RULES[rule] ?? '');
    return `${code(rule)}: ${description}${origin && !shared ? ` ${askedForBy(origin, 'It')}` : ''}`;
  });
  return paragraphs(
    '<details><summary>Why, and how to ignore it</summary>',
    rules.length === 1 ? rules[0] : bulletList(rules, RULES_BYTES),
    shared && askedForBy(shared, 'Each'),
    ...howToIgnore(findings, spansLines),
    '</details>',
  );
}

/** The text of a comment that silences the rules. */
export function ignoreComment({ verb, syntax: [open, close] }: IgnoreStep, rules: readonly string[]): string {
  return `${open}linephant:${verb}${verb === 'ignoreFile' ? '' : ` ${rules.join(', ')}`}${close}`;
}

function askedForBy(origin: string, subject: string): string {
  return `${subject} is asked for by ${prose(origin)}.`;
}

/** One instruction for all the findings that need the same kind of comment. */
function howToIgnore(findings: readonly ReportedFinding[], spansLines: boolean): string[] {
  const groups = new Map<string, ReportedFinding[]>();
  for (const finding of findings) {
    if (!finding.ignoreSteps) continue;
    const key = finding.ignoreSteps.map(({ verb, where, syntax, line }) => [where, syntax, verb !== 'ignore' && line]);
    groups.set(String(key), [...(groups.get(String(key)) ?? []), finding]);
  }
  return Array.from(groups.values(), (group) => {
    const [step, closing] = group[0].ignoreSteps!;
    const rules = [...new Set(group.map(({ rule }) => rule))];
    if (!step) {
      const names = listOf(rules.map(code), 'and');
      return `No comment can stand here. Turn ${names} off for this file in the configuration.`;
    }
    const block = (each: IgnoreStep): string => codeBlock('', [ignoreComment(each, rules)]);
    const aim = step.verb === 'ignoreFile' ? 'To skip the file' : 'To keep the code as it is';
    return paragraphs(
      `${aim}, put this ${PLACES[step.where]} ${targetOf(group, spansLines || groups.size > 1, groups.size === 1)}:`,
      block(step),
      closing && paragraphs(`and this ${PLACES[closing.where]} ${quoted(closing)}:`, block(closing)),
    );
  });
}

/** A line is quoted unless it is the very line that the comment stands on, or any line of the comment will do. */
function targetOf(findings: readonly ReportedFinding[], isAmongOthers: boolean, isForAll: boolean): string {
  const steps = [...new Map(findings.map(({ ignoreSteps }) => [ignoreSteps![0].line, ignoreSteps![0]])).values()];
  if (steps[0].verb !== 'ignore' || findings.some(({ lines }) => lines.last > lines.first && steps.length === 1)) {
    return quoted(steps[0]);
  }
  if (!isAmongOthers) return 'the line';
  if (steps.length > MOST_LINES_QUOTED || (isForAll && lineCount(findings) > 1)) return 'each line that you keep';
  return listOf([...new Set(steps.map(quoted))], 'and');
}

function quoted({ excerpt }: IgnoreStep): string {
  return excerpt === '' ? 'the blank line' : `the line ${code(excerpt)}`;
}
