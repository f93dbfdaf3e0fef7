import { diffArrays } from 'diff';
import parseDiff from 'parse-diff';
import type { LineRange } from './change.js';
import { contains, firstReaching, type GitLines } from './git-lines.js';

/** Changed lines that stand together. A side without lines has `last` just before `first`. */
export interface Run {
  readonly base: LineRange;
  readonly head: LineRange;
}

export interface Diff {
  readonly runs: readonly Run[];
  /** The head's lines that the host shows, and so can take a comment. */
  readonly hunks: readonly LineRange[];
}

type KeptLine = readonly [base: number, head: number];

// Comparing costs the square of this. Past it the changed part counts as one run, in which findings still pair by code.
const MAX_EDIT_LENGTH = 3000;

export function isEmpty({ first, last }: LineRange): boolean {
  return last < first;
}

export function hunkAround(hunks: readonly LineRange[], lines: LineRange): LineRange | undefined {
  const hunk = hunks.at(firstReaching(hunks, lines.first, ({ last }) => last));
  return hunk && contains(hunk, lines) ? hunk : undefined;
}

/** The hunks, cut at each deleted row. GitHub takes a suggestion across such a row, but will not commit it. */
export function blocksOf({ runs, hunks }: Diff): LineRange[] {
  const cuts = runs.filter(({ base }) => !isEmpty(base)).map(({ head }) => head.first);
  return hunks.flatMap(({ first, last }) => {
    const firstCutAfter = (line: number): number => firstReaching(cuts, line + 1, (cut) => cut);
    const starts = [first, ...cuts.slice(firstCutAfter(first), firstCutAfter(last))];
    return starts.map((start, index) => ({ first: start, last: (starts[index + 1] ?? last + 1) - 1 }));
  });
}

/** Where the merge base has a line of either side; undefined for a changed line. */
export function baseLineOf(runs: readonly Run[], side: keyof Run, line: number): number | undefined {
  const index = firstReaching(runs, line, (run) => run[side].last);
  if (index < runs.length && runs[index][side].first <= line) return undefined;
  return index === 0 ? line : line + runs[index - 1].base.last - runs[index - 1][side].last;
}

export function diffOfPatch(patch: string): Diff {
  const runs: Run[] = [];
  const hunks: LineRange[] = [];
  for (const { oldStart, oldLines, newStart, newLines, changes } of parseDiff(patch).flatMap((file) => file.chunks)) {
    // A side without lines names the line before it.
    const base = { first: oldStart + (oldLines === 0 ? 1 : 0), last: oldStart + Math.max(oldLines - 1, 0) };
    const head = { first: newStart + (newLines === 0 ? 1 : 0), last: newStart + Math.max(newLines - 1, 0) };
    const kept = changes.flatMap((change): KeptLine[] =>
      change.type === 'normal' && !change.content.startsWith('\\') ? [[change.ln1, change.ln2]] : [],
    );
    for (const run of runsAround(kept, { base, head })) runs.push(run);
    if (!isEmpty(head)) hunks.push(head);
  }
  return { runs, hunks };
}

export function diffOfTexts(baseLines: GitLines, headLines: GitLines): Diff {
  const [base, head] = [baseLines.all(), headLines.all()];
  const whole = { base: { first: 1, last: base.length }, head: { first: 1, last: head.length } };
  return { runs: runsAround(keptLines(base, head), whole), hunks: [] };
}

function keptLines(base: readonly string[], head: readonly string[]): KeptLine[] {
  // As git does, leave out the lines that the other side lacks: that makes a re-indented file quick to compare.
  const [left, right] = [linesAlsoIn(base, head), linesAlsoIn(head, base)];
  const parts = diffArrays(left, right, {
    comparator: (a, b) => a.text === b.text,
    maxEditLength: MAX_EDIT_LENGTH,
  });
  if (!parts) return keptEnds(base, head);
  const kept: KeptLine[] = [];
  let [inLeft, inRight] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) inRight += count;
    else if (removed) inLeft += count;
    else for (let done = 0; done < count; done++) kept.push([left[inLeft++].line, right[inRight++].line]);
  }
  return kept;
}

function linesAlsoIn(lines: readonly string[], others: readonly string[]): { text: string; line: number }[] {
  const known = new Set(others);
  return lines.map((text, index) => ({ text, line: index + 1 })).filter(({ text }) => known.has(text));
}

function keptEnds(base: readonly string[], head: readonly string[]): KeptLine[] {
  const shorter = Math.min(base.length, head.length);
  const top: KeptLine[] = [];
  const bottom: KeptLine[] = [];
  for (let at = 0; at < shorter && base[at] === head[at]; at++) top.push([at + 1, at + 1]);
  for (let back = 0; back < shorter - top.length && base.at(-1 - back) === head.at(-1 - back); back++) {
    bottom.push([base.length - back, head.length - back]);
  }
  return top.concat(bottom.reverse());
}

function runsAround(kept: readonly KeptLine[], within: Run): Run[] {
  const runs: Run[] = [];
  let [base, head] = [within.base.first, within.head.first];
  for (const [nextBase, nextHead] of [...kept, [within.base.last + 1, within.head.last + 1]]) {
    if (nextBase > base || nextHead > head) {
      runs.push({ base: { first: base, last: nextBase - 1 }, head: { first: head, last: nextHead - 1 } });
    }
    [base, head] = [nextBase + 1, nextHead + 1];
  }
  return runs;
}
