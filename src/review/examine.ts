import type { ReviewSettings } from '../config/config.js';
import { linterFor } from '../config/linters.js';
import { LIMIT_RULE, stopsLinting, type Finding } from '../lint/finding.js';
import type { Repository } from '../lint/repository.js';
import type { RuleSet } from '../lint/rule-set.js';
import { Source } from '../text/source.js';
import { baselineKey } from './baseline.js';
import { diffOfPatch, diffOfTexts, isEmpty, type Diff, type Run } from './diff.js';
import { wasLinted, withExternal } from './external/findings.js';
import { type ExternalReport, isExternal } from './external/linter.js';
import { type FindingPlaces, placesOf, unaccountedFor } from './finding-places.js';
import { GitLines } from './git-lines.js';
import { isDistinctive, keyOf } from './line-keys.js';
import { FileSide, type LocatedFinding } from './file-side.js';
import { addedExemption, type AddedSuppression, addedSuppressions } from './suppressions.js';
import { take, type Tally } from './tally.js';

/** All that it takes to lint a file, as plain data. */
export interface Lintable {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly ruleSet: RuleSet;
  readonly repository: Repository;
  /** What another program has found in it. */
  readonly external?: ExternalReport;
}

export interface HeadInput {
  readonly file: Lintable;
  readonly base: Uint8Array | undefined;
  readonly patch: string | undefined;
  /** The change adds or renames the file. */
  readonly newName: boolean;
  readonly scope: ReviewSettings['scope'];
  readonly only: ReadonlySet<string> | undefined;
  /** What the baseline lists for the file. */
  readonly listed: Tally;
}

export interface ExaminedHead {
  readonly diff: Diff;
  readonly skipped: boolean;
  /** The findings in scope, which are reported unless the merge base or the baseline has them. */
  readonly candidates: readonly LocatedFinding[];
  /** The others. */
  readonly outOfScope: FindingPlaces;
  /** What the baseline lists, less the findings out of scope. */
  readonly listed: Tally;
  readonly deletedKeys: ReadonlySet<string>;
  /** For each run, the keys of the lines that stay in it with another layout. */
  readonly restyled: readonly ReadonlySet<string>[];
  /** For each run, the first of the runs that only blank lines and lone brackets separate from it. */
  readonly runGroups: readonly number[];
  readonly addedSuppressions: readonly AddedSuppression[];
}

export interface BaseInput {
  readonly file: Lintable;
  readonly runs: readonly Run[];
  readonly only: ReadonlySet<string>;
  readonly outOfScope: FindingPlaces;
}

export interface ExaminedBase {
  /** False where the rules could not run, so that nothing is known of old findings. */
  readonly linted: boolean;
  /** The findings that no out-of-scope finding accounts for. */
  readonly findings: readonly LocatedFinding[];
}

/** What is known of a file that no rule has read. */
export const UNREAD: ExaminedHead = {
  diff: { runs: [], hunks: [] },
  skipped: false,
  candidates: [],
  outOfScope: new Map(),
  listed: new Map(),
  deletedKeys: new Set(),
  restyled: [],
  runGroups: [],
  addedSuppressions: [],
};

/** Lints a file as the change leaves it, and sets aside the findings that are out of scope. */
export async function examineHead(input: HeadInput): Promise<ExaminedHead> {
  const { file, patch, newName, scope, only } = input;
  const source = Source.decode(file.bytes);
  const own = (await linterFor(file.ruleSet)).lint({ ...file, source }, { only });
  const { suppressions, skipped } = own;
  const findings = await withExternal({ ...file, source }, own);
  // Such a file may be of any size, so its lines are not compared.
  if (skipped) return { ...UNREAD, skipped, addedSuppressions: addedExemption(suppressions[0], source, input.base) };
  if (findings[0]?.rule === LIMIT_RULE)
    return { ...UNREAD, candidates: [new FileSide(source, 'head', []).locate(findings[0])] };

  const [before, after] = [new GitLines(input.base ? Source.decode(input.base).text : ''), new GitLines(source.text)];
  const diff = patch ? diffOfPatch(patch) : diffOfTexts(before, after);
  const changedTexts = diff.runs.map(({ base, head }) => ({
    deleted: new GitLines(before.textOf(base)).all(),
    added: new GitLines(after.textOf(head)).all(),
  }));
  const closedGaps = diff.runs.flatMap(({ base, head }, index) =>
    isEmpty(head) && before.textOf(base).trim() === '' ? [index] : [],
  );
  const side = new FileSide(source, 'head', diff.runs, new Set(closedGaps));

  const inScope = (finding: Finding): boolean =>
    scope !== 'changed-lines' ||
    !input.base ||
    stopsLinting(finding) ||
    // What another program says of the whole file may be about its text.
    (finding.aboutFile ? newName || isExternal(finding) : side.runTouchedBy(finding) !== undefined);
  const candidates: LocatedFinding[] = [];
  const outOfScope: Finding[] = [];
  const listed = new Map(input.listed);
  for (const finding of findings) {
    if (inScope(finding)) {
      candidates.push(side.locate(finding));
    } else {
      outOfScope.push(finding);
      if (listed.size > 0) take(listed, baselineKey(finding.rule, side.keys.of(finding)));
    }
  }

  const deletedKeys = changedTexts.flatMap(({ deleted }) => deleted.map(keyOf));
  return {
    diff,
    skipped,
    candidates,
    outOfScope: placesOf(outOfScope, side),
    listed,
    deletedKeys: new Set(deletedKeys),
    restyled: changedTexts.map(({ deleted, added }) => restyledKeys(deleted, added)),
    runGroups: groupRuns(diff.runs, after),
    addedSuppressions: addedSuppressions(suppressions, side, diff.runs, deletedKeys),
  };
}

/** Lints a file as the merge base has it. */
export async function examineBase({ file, runs, only, outOfScope }: BaseInput): Promise<ExaminedBase> {
  const source = Source.decode(file.bytes);
  const own = (await linterFor(file.ruleSet)).lint({ ...file, source }, { only });
  const findings = await withExternal({ ...file, source }, own);
  const side = new FileSide(source, 'base', runs);
  return {
    linted: wasLinted(own) && file.external?.failure === undefined,
    findings: unaccountedFor(findings, side, outOfScope).map((finding) => side.locate(finding)),
  };
}

function groupRuns(runs: readonly Run[], head: GitLines): number[] {
  let group = 0;
  return runs.map((run, index) => {
    const between = index > 0 && head.textOf({ first: runs[index - 1].head.last + 1, last: run.head.first - 1 });
    if (between && isDistinctive(between)) group = index;
    return group;
  });
}

function restyledKeys(deleted: readonly string[], added: readonly string[]): Set<string> {
  const withoutBreak = (line: string): string => line.replace(/\r?\n$/, '');
  const former = new Set(deleted.map(withoutBreak));
  const rewritten = former.size === 0 ? [] : added.filter((line) => !former.has(withoutBreak(line)));
  const formerKeys = new Set(deleted.map(keyOf));
  return new Set(rewritten.map(keyOf).filter((key) => formerKeys.has(key) && isDistinctive(key)));
}
