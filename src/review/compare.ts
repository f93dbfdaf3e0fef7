import { LIMIT_RULE, stopsLinting, SYNTAX_RULE, type Finding } from '../lint/finding.js';
import { oncePerFolder } from '../lint/folder-findings.js';
import { baselineKey } from './baseline.js';
import type { Change } from './change.js';
import { isExternal } from './external/linter.js';
import { examineHeads, HOW_TO_SKIP, type CompareOptions, type Head } from './heads.js';
import { examineOrigins, removedOrigins, movedFindingsAmong, type Origin } from './origins.js';
import { findNew, type Sides } from './pairing.js';
import type { Unchecked } from './review.js';
import type { LocatedFinding } from './file-side.js';
import { take } from './tally.js';

export interface ComparedFile extends Head {
  readonly reported: readonly LocatedFinding[];
  readonly oldFindings: number;
}

export interface Comparison {
  readonly files: readonly ComparedFile[];
  readonly unchecked: readonly Unchecked[];
}

/** Decides which findings a change is responsible for. */
export async function compare(change: Change, options: CompareOptions): Promise<Comparison> {
  const { heads, unchecked } = await examineHeads(change, options);
  const isNew = options.config.review.scope === 'files' ? () => true : await newSinceMergeBase(change, heads, options);

  const isFirstInFolder = oncePerFolder();
  const files = heads.map((head): ComparedFile => {
    const unlisted = lessBaseline(head, isNew);
    const added = unlisted.filter(({ finding }) => isNew(finding));
    const reported = added.filter(({ finding }) => isFirstInFolder(finding));
    const oldError = unlisted.find(({ finding }) => finding.rule === SYNTAX_RULE && !isNew(finding));
    if (oldError && head.edited) {
      const reason = `Its changes cannot be checked, because of an older syntax error on line ${oldError.lines.first}. ${HOW_TO_SKIP}`;
      unchecked.push({ path: head.file.path, reason });
    }
    let all = head.candidates.length;
    for (const lines of head.outOfScope.values()) all += lines.length;
    return { ...head, reported, oldFindings: all - added.length };
  });
  return { files, unchecked };
}

async function newSinceMergeBase(
  change: Change,
  heads: readonly Head[],
  options: CompareOptions,
): Promise<(finding: Finding) => boolean> {
  const pairable = heads.map((head) => head.candidates.filter(({ finding }) => !isAlwaysNew(finding, head)));
  const origins = heads.map(({ base, file, diff, deletedKeys, outOfScope }, index): Origin | undefined => {
    const candidates = pairable[index];
    return (
      base && {
        ...base,
        laterPath: file.path,
        ruleSet: file.ruleSet,
        runs: diff.runs,
        deletedKeys,
        outOfScope,
        candidates,
      }
    );
  });
  const candidates = pairable.flat();
  const removed = candidates.length > 0 ? await removedOrigins(change, options.config) : [];
  const all = [...origins.filter((origin) => origin !== undefined), ...removed];
  const movedFindings = movedFindingsAmong(
    heads.map(({ restyled }, index) => ({ head: pairable[index], restyled })),
    all,
  );
  const bases = await examineOrigins(change, all, movedFindings, options);

  const sides = heads.map(({ restyled, runGroups }, index): Sides => {
    const base = origins[index] && bases.get(origins[index]);
    // Where no rule could see the merge base, only the changed lines tell what is new.
    const isBaseUnchecked = base?.linted === false;
    const head = pairable[index].filter(
      ({ finding, run }) => !isBaseUnchecked || run !== undefined || stopsLinting(finding),
    );
    return { head, base: base?.findings ?? [], restyled, runGroups };
  });
  const gone = removed.map((origin): Sides => ({ head: [], base: bases.get(origin)?.findings ?? [], restyled: [] }));
  const unpaired = findNew([...sides, ...gone], movedFindings);
  const compared = new Set(candidates.map(({ finding }) => finding));
  return (finding) => unpaired.has(finding) || !compared.has(finding);
}

function isAlwaysNew(finding: Finding, { newName, edited }: Head): boolean {
  if (finding.rule === LIMIT_RULE) return edited;
  if (finding.rule === SYNTAX_RULE) return false;
  return finding.aboutFile && newName && !isExternal(finding);
}

/** The old findings use up the baseline first, so that a copy of a listed line is what remains. */
function lessBaseline({ candidates, listed }: Head, isNew: (finding: Finding) => boolean): readonly LocatedFinding[] {
  if (listed.size === 0) return candidates;
  const newness = ({ finding, run }: LocatedFinding): number => (isNew(finding) ? 1 + Number(run !== undefined) : 0);
  const left = new Map(listed);
  const oldestFirst = candidates.toSorted((a, b) => newness(a) - newness(b));
  const accepted = new Set(oldestFirst.filter(({ finding, key }) => take(left, baselineKey(finding.rule, key))));
  return candidates.filter((candidate) => !accepted.has(candidate));
}
