import type { RuleOrigin } from '../../config/config.js';
import { RULES } from '../../lint/catalog.js';
import { ENGINE_RULES } from '../../lint/finding.js';
import { EXTERNAL_RULE } from '../../review/external/linter.js';
import type { IgnoreStep } from '../../review/ignore-hints.js';
import type { ReportedFinding } from '../../review/review.js';
import { bulletList, code, codeBlock, paragraphs, prose } from './markdown.js';
import { listOf } from './sentences.js';

const RULES_BYTES = 8000;
const MOST_LINES_QUOTED = 2;
const MOST_INSTRUCTIONS = 3;
const PLACES: Readonly<Record<IgnoreStep['where'], string>> = {
  above: 'above',
  below: 'below',
  'at-end': 'at the end of',
  'after-open-tag': 'right after the opening tag in',
};

/** The folded part of a comment: what each rule is for, what turns it on, and how to silence it. */
export function explanation(findings: readonly ReportedFinding[], spansLines: boolean): string {
  const byRule = [...new Map(findings.map((finding) => [finding.rule, finding])).values()];
  const rules = byRule.map(
    ({ rule }) => `${code(rule)}: ${prose(RULES.get(rule)?.description ?? ENGINE_RULES[rule] ?? EXTERNAL_RULE)}`,
  );
  const byOrigin = groupsOf(byRule, ({ origin }) => JSON.stringify(origin ?? {}));
  const origins = byOrigin.map((group) => {
    const all = group.length === 1 ? 'this rule' : 'these rules';
    const names = group.map(({ rule }) => code(rule));
    return askedForBy(group[0].origin ?? {}, byOrigin.length === 1 ? all : listOf(names, 'and'));
  });
  return paragraphs(
    '<details><summary>Why, and how to ignore it</summary>',
    rules.length === 1 ? rules[0] : bulletList(rules, RULES_BYTES),
    origins.filter(Boolean).join(' '),
    ...howToIgnore(findings, spansLines),
    '</details>',
  );
}

/** The text of a comment that silences the rules. */
export function ignoreComment({ verb, syntax: [open, close] }: IgnoreStep, rules: readonly string[]): string {
  return `${open}linephant:${verb}${verb === 'ignoreFile' ? '' : ` ${rules.join(', ')}`}${close}`;
}

function askedForBy({ file, line, preset, standard, sniff, fixer, isDefault }: RuleOrigin, rules: string): string {
  if (file === undefined || isDefault) {
    const reason = isDefault ? 'which applies while no other is configured' : 'which was chosen for this review';
    return preset === undefined ? '' : `The preset ${code(preset)}, ${reason}, asks for ${rules}.`;
  }
  const place = line === undefined ? code(file) : `Line ${line} of ${code(file)}`;
  const names = [fixer, sniff ?? standard ?? preset].flatMap((name) => (name === undefined ? [] : code(name)));
  return `${place} asks for ${rules}${names.length === 0 ? '' : `, through ${names.join(' of ')}`}.`;
}

/** A place for a comment, and the findings that it silences. */
interface Spot {
  readonly steps: readonly IgnoreStep[];
  readonly findings: ReportedFinding[];
}

/** One instruction for the lines that take the same comment. Where those would be many, each names all its rules. */
function howToIgnore(findings: readonly ReportedFinding[], spansLines: boolean): string[] {
  const kindOf = (steps: readonly IgnoreStep[]): string =>
    String(steps.map(({ verb, where, syntax, line }) => [where, syntax, verb !== 'ignore' && line]));
  const hinted = findings.filter(({ ignoreSteps }) => ignoreSteps);
  const spots = groupsOf(hinted, ({ ignoreSteps }) => `${kindOf(ignoreSteps!)} ${ignoreSteps![0]?.line}`).map(
    (group): Spot => ({ steps: group[0].ignoreSteps!, findings: group }),
  );
  const exact = groupsOf(spots, (spot) => `${kindOf(spot.steps)} ${rulesOf([spot]).sort()}`);
  const groups = exact.length <= MOST_INSTRUCTIONS ? exact : groupsOf(spots, ({ steps }) => kindOf(steps));

  return groups
    .sort((a, b) => a.length - b.length)
    .map((group, index) => {
      const [[step, closing], rules] = [group[0].steps, rulesOf(group)];
      if (!step) {
        const names = listOf(rules.map(code), 'and');
        return `No comment can stand here. Turn ${names} off for this file in the configuration.`;
      }
      const block = (each: IgnoreStep): string => codeBlock('', [ignoreComment(each, rules)]);
      const aim = step.verb === 'ignoreFile' ? 'To skip the file' : 'To keep the code as it is';
      const isObvious = step.verb === 'ignore' && !spansLines && spots.length === 1 && isOnOneLine(group[0]);
      const target = isObvious ? 'the line' : targetOf(group, index > 0 && index === groups.length - 1);
      return paragraphs(
        `${index === 0 ? `${aim}, put this` : 'And this'} ${PLACES[step.where]} ${target}:`,
        block(step),
        closing && paragraphs(`And this ${PLACES[closing.where]} ${quoted(closing)}:`, block(closing)),
      );
    });
}

function targetOf(spots: readonly Spot[], isTheRest: boolean): string {
  if (spots.length > MOST_LINES_QUOTED) return `each ${isTheRest ? 'other ' : ''}line that you keep`;
  return listOf([...new Set(spots.map(({ steps }) => quoted(steps[0])))], 'and');
}

function quoted({ excerpt }: IgnoreStep): string {
  return excerpt === '' ? 'the blank line' : `the line ${code(excerpt)}`;
}

function isOnOneLine({ findings }: Spot): boolean {
  return findings.every(({ lines }) => lines.first === lines.last);
}

function rulesOf(spots: readonly Spot[]): string[] {
  return [...new Set(spots.flatMap(({ findings }) => findings.map(({ rule }) => rule)))];
}

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}
