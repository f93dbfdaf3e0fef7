import { linterFor } from '../../config/linters.js';
import type { Finding } from '../../lint/finding.js';
import type { RuleSet } from '../../lint/rule-set.js';
import { applyEdits, type Edit, replace } from '../../text/edits.js';
import { shared } from '../../text/shared.js';
import { Source } from '../../text/source.js';
import type { LineRange } from '../change.js';
import { diffOfTexts, hunkAround, isEmpty, type Run } from '../diff.js';
import type { ProposedFixes, ProposeFixesInput } from '../fixes.js';
import { contains, GitLines, union } from '../git-lines.js';
import { identityOf } from '../old-findings.js';
import { asCommentLines, independent, type Suggestion } from '../suggestions.js';
import { placed } from './findings.js';
import { type ExternalReport, isExternal } from './linter.js';

/** Each may cost a parse of the file. */
const MOST_PROVEN = 200;

interface FixedFile {
  readonly path: string;
  readonly source: Source;
  readonly ruleSet: RuleSet;
  readonly external: ExternalReport;
  /** What the other program's fixer made of it. */
  readonly fixed: Uint8Array;
}

/** Whole lines that the fixer changed, with the lines of the findings that this answers. */
interface Rewrite {
  readonly lines: LineRange;
  readonly edit: Edit;
  readonly findings: readonly Finding[];
}

/** What the fixes of our rules may change, such as comments, is no licence for another program. */
const withoutRules = shared((ruleSet: RuleSet): RuleSet => ({
  ...ruleSet,
  layers: [{ language: ruleSet.layers[0].language, instances: [] }],
}));

/** The findings, with `edits` for those of the other program whose fix is proven. */
export async function withExternalEdits(file: FixedFile, findings: readonly Finding[]): Promise<Finding[]> {
  const edits = editsByFinding(await provenRewrites(file, findings));
  return findings.map((finding) => (edits.has(finding) ? { ...finding, edits: edits.get(finding) } : finding));
}

/** Adds the other program's fixes to ours, on the lines that ours leave alone. */
export async function addExternalFixes(
  { file, reported, hunks, fixed }: ProposeFixesInput,
  own: ProposedFixes,
): Promise<ProposedFixes> {
  const { path, ruleSet, external } = file;
  const source = Source.decode(file.bytes);
  const original = new GitLines(source.text);
  const findings = reported.map(({ finding }) => finding);
  const rewrites = external && fixed ? await provenRewrites({ path, source, ruleSet, external, fixed }, findings) : [];
  const findingsOn = (lines: LineRange): Finding[] =>
    reported.flatMap(({ finding, anchor }) => (contains(lines, { first: anchor, last: anchor }) ? finding : []));

  const ours = own.suggestions.map((each) => ({
    ...each,
    remaining: [...each.remaining, ...findingsOn(each.lines).filter(isExternal)],
  }));
  const theirs = rewrites.flatMap(({ lines, edit, findings: answered }): Suggestion[] => {
    const replacement = source.encoding === 'utf-8' && asCommentLines(original.textOf(lines), edit.text);
    if (!replacement || !hunkAround(hunks, lines) || ours.some((each) => overlap(each.lines, lines))) return [];
    return [{ lines, replacement, remaining: findingsOn(lines).filter((finding) => !answered.includes(finding)) }];
  });
  const all = [...ours, ...theirs].sort((a, b) => a.lines.first - b.lines.first);
  const linter = await linterFor(ruleSet);
  const isSafe = (subset: readonly Suggestion[]): boolean => {
    const edits = subset.map((each) => editOf(each, original));
    return linter.sameMeaning(path, source, source.withText(applyEdits(source.text, edits)));
  };
  const goTogether = ours.length === 0 || theirs.length === 0 || independent(all, isSafe).length === all.length;
  const edits = editsByFinding(rewrites);
  return {
    edits: findings.map((finding, index) => own.edits[index] ?? edits.get(finding)),
    suggestions: goTogether ? all : ours,
  };
}

const overlap = (a: LineRange, b: LineRange): boolean => a.first <= b.last && b.first <= a.last;

function editOf({ lines, replacement }: Suggestion, original: GitLines): Edit {
  const ending = replacement.length > 0 && original.textOf(lines).endsWith('\n') ? '\n' : '';
  return replace(original.spanOf(lines), replacement.join('\n') + ending);
}

function editsByFinding(rewrites: readonly Rewrite[]): Map<Finding, Edit[]> {
  return new Map(rewrites.flatMap(({ findings, edit }) => findings.map((finding) => [finding, [edit]])));
}

/** Sorted and disjoint. Any of them can be applied without the others. */
async function provenRewrites(file: FixedFile, wanted: readonly Finding[]): Promise<readonly Rewrite[]> {
  const { path, source, ruleSet } = file;
  if (ruleSet.layers[0].language !== 'php') return [];
  const linter = await linterFor(withoutRules(ruleSet));
  return independent(rewritesFor(file, wanted).slice(0, MOST_PROVEN), (subset) => {
    const edits = subset.map(({ edit }) => edit);
    return linter.sameMeaning(path, source, source.withText(applyEdits(source.text, edits)));
  });
}

/** The fixer does not say which change is for which finding, so each goes to the findings on or beside its lines. */
function rewritesFor({ source, external, fixed }: FixedFile, wanted: readonly Finding[]): Rewrite[] {
  const result = Source.decode(fixed);
  if (result.encoding !== source.encoding) return [];
  const [before, after] = [new GitLines(source.text), new GitLines(result.text)];
  const wantedByIdentity = new Map(wanted.map((finding) => [identityOf(finding), finding]));
  const fixableByLine = new Map<number, Finding[]>();
  for (const each of external.findings.filter(({ fixable }) => fixable)) {
    const finding = placed(each, external.tabWidth, source);
    const line = before.lineAt(finding.start);
    if (!fixableByLine.has(line)) fixableByLine.set(line, []);
    fixableByLine.get(line)!.push(finding);
  }
  const runs = diffOfTexts(before, after).runs.flatMap((run) => lineByLine(run, fixableByLine));
  const taken = new Set(runs.flatMap(({ base }) => linesIn(base)));

  return runs.flatMap(({ base, head }): Rewrite[] => {
    const within = linesIn(base).filter((line) => fixableByLine.has(line));
    const beside = [base.last + 1, base.first - 1].filter((line) => fixableByLine.has(line) && !taken.has(line));
    const answered = within.length > 0 ? within : beside.slice(0, 1);
    for (const line of answered) taken.add(line);
    const findings = answered
      .flatMap((line) => fixableByLine.get(line)!)
      .flatMap((finding) => wantedByIdentity.get(identityOf(finding)) ?? []);
    if (findings.length === 0) return [];
    const anchors = { first: answered[0], last: answered.at(-1)! };
    const lines = isEmpty(base) ? anchors : union(base, anchors);
    const above = before.textOf({ first: lines.first, last: base.first - 1 });
    const below = before.textOf({ first: base.last + 1, last: lines.last });
    return [{ lines, findings, edit: replace(before.spanOf(lines), above + after.textOf(head) + below) }];
  });
}

/** Where each line has a finding of its own, the fix of a new one need not touch its old neighbours. */
function lineByLine(run: Run, fixableByLine: ReadonlyMap<number, unknown>): Run[] {
  const [base, head] = [linesIn(run.base), linesIn(run.head)];
  if (base.length !== head.length || !base.every((line) => fixableByLine.has(line))) return [run];
  return base.map((line, at) => ({ base: { first: line, last: line }, head: { first: head[at], last: head[at] } }));
}

const linesIn = ({ first, last }: LineRange): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);
