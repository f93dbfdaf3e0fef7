import type { SourceFile } from '../lint/engine.js';
import type { Finding } from '../lint/finding.js';
import type { Chooser, FixResult } from '../lint/fixer.js';
import { Focus } from '../lint/focus.js';
import type { Linter } from '../lint/linter.js';
import { applyEdits, replace, type Edit } from '../text/edits.js';
import type { LineRange } from './change.js';
import { hunkAround } from './diff.js';
import { firstReaching, GitLines, union } from './git-lines.js';
import { narrowed } from './narrow-edits.js';
import { identityOf, OldFindings } from './old-findings.js';
import { LineRewrites } from './line-rewrites.js';

// A comment holds 65,536 characters, its messages included.
export const LONGEST_SUGGESTION = 30_000;
// GitHub keeps no CR in a comment, and what becomes of a byte order mark or a control character is unknown.
export const UNSAFE_IN_COMMENT = /[^\P{Cc}\t\n]|\uFEFF/u;

/** A reported finding and the line where its comment would stand. */
export interface Anchored {
  readonly finding: Finding;
  readonly anchor: number;
}

/** What to suggest fixes for, and where. */
export interface SuggestionScope {
  readonly reported: readonly Finding[];
  /** Those of them that have a proven fix. */
  readonly fixable: readonly Anchored[];
  readonly hunks: readonly LineRange[];
}

export interface Suggestion {
  readonly lines: LineRange;
  readonly replacement: readonly string[];
  /** What is still found on the new lines, old findings aside. */
  readonly remaining: readonly Pick<Finding, 'rule' | 'message'>[];
}

interface Draft extends Suggestion {
  readonly edit: Edit;
}

/** Sorted and disjoint; each lies within one hunk, and any of them can be committed without the others. */
export function suggest(linter: Linter, file: SourceFile, scope: SuggestionScope): Suggestion[] {
  const { reported, hunks } = scope;
  if (file.source.encoding !== 'utf-8' || hunks.length === 0) return [];
  const original = new GitLines(file.source.text);
  const rewrites = new LineRewrites(original);
  const focus = new Focus([...hunks.map((hunk) => original.spanOf(hunk)), ...reported]);
  const fixed = fixWithinHunks(linter, file, scope, rewrites, focus);
  if (!fixed) return [];
  const { text } = fixed.source;
  widenBlankRewrites(rewrites, text, hunks);
  const remaining = findingsByRewrite(fixed, rewrites);

  const drafts = rewrites.all.flatMap(({ first, last, start, end }, index): Draft[] => {
    const [lines, after] = [{ first, last }, text.slice(start, end)];
    const replacement = asCommentLines(original.textOf(lines), after);
    const edit = replace(original.spanOf(lines), after);
    return replacement ? [{ lines, replacement, remaining: remaining[index], edit }] : [];
  });
  const { path, source } = file;
  const isSafe = (subset: readonly Draft[]): boolean => {
    const edits = subset.map((draft) => draft.edit);
    return linter.sameMeaning(path, source, source.withText(applyEdits(source.text, edits)));
  };
  // White space that was proven idle stays so whatever happens on other lines, except in a heredoc, whose indent is shared.
  const hasHeredoc = source.text.includes('<<<');
  const isLayout = ({ lines, edit }: Draft): boolean =>
    !hasHeredoc && withoutSpace(original.textOf(lines)) === withoutSpace(edit.text);
  const safe = new Set(
    independent(
      drafts.filter((draft) => !isLayout(draft)),
      isSafe,
    ),
  );
  return drafts
    .filter((draft) => safe.has(draft) || isLayout(draft))
    .map(({ lines, replacement, remaining }) => ({ lines, replacement, remaining }));
}

/** For each rewrite, the remaining findings that touch its new text. */
function findingsByRewrite({ source, remaining }: FixResult, { all }: LineRewrites): Suggestion['remaining'][] {
  const found = all.map((): Pick<Finding, 'rule' | 'message'>[] => []);
  for (const { start, end, rule, message } of remaining) {
    const from = Math.min(start, source.text.length - 1);
    let index = firstReaching(all, from, (rewrite) => rewrite.end - 1);
    for (; index < all.length && all[index].start < Math.max(end, from + 1); index++)
      found[index].push({ rule, message });
  }
  return found;
}

const withoutSpace = (code: string): string => code.replace(/[ \t\n]+/g, '');

/** Fixes the reported findings, what those fixes raise, and whatever else stands on their lines. */
function fixWithinHunks(
  linter: Linter,
  file: SourceFile,
  { reported, fixable, hunks }: SuggestionScope,
  rewrites: LineRewrites,
  focus: Focus,
): FixResult | undefined {
  const anchors = new Map(fixable.map(({ finding, anchor }) => [identityOf(finding), anchor]));
  const notToFix = new OldFindings(fixable.map(({ finding }) => finding));
  const unreported = new OldFindings(reported);
  const narrowedEdits = new Map<Edit, Edit>();
  let followed = file.source.text;
  let remaining: Finding[] = [];

  const choose: Chooser = (findings, { text }, editsOfLastRound) => {
    followed = text;
    rewrites.apply(editsOfLastRound.map((edit) => narrowedEdits.get(edit) ?? edit));
    narrowedEdits.clear();
    const [spared, old] = [notToFix, unreported].map((each) => each.among(findings, editsOfLastRound));
    remaining = findings.filter((finding) => !old.has(finding));
    const linesOf = (finding: Finding): LineRange => rewrites.linesChangedBy(finding.edits!, text);

    const claim = (finding: Finding, edits: readonly Edit[]): boolean => {
      const lines = rewrites.linesChangedBy(edits, text);
      const hunk = hunkAround(hunks, lines);
      if (!hunk) return false;
      // A finding that a fix raised belongs in that fix's suggestion.
      const anchor = anchors.get(identityOf(finding));
      const origin = anchor === undefined ? rewrites.nearest(lines, hunk) : { first: anchor, last: anchor };
      if (!origin || hunkAround(hunks, origin) !== hunk) return false;
      rewrites.cover(union(lines, origin));
      return true;
    };
    // Only as a second choice: a thread cannot change its lines, so a suggestion that is posted must keep them.
    const claimNarrowed = (finding: Finding): boolean => {
      const edits = finding.edits!.map((edit) => narrowed(edit, finding, text));
      if (!claim(finding, edits)) return false;
      finding.edits!.forEach((edit, index) => narrowedEdits.set(edit, edits[index]));
      return true;
    };
    const withEdits = findings.filter((finding) => finding.edits?.length);
    const claimed = new Set(
      withEdits.filter((finding) => !spared.has(finding) && (claim(finding, finding.edits!) || claimNarrowed(finding))),
    );
    anchors.clear();
    return withEdits.filter((finding) => claimed.has(finding) || rewrites.has(linesOf(finding)));
  };
  const result = linter.fix(file, choose, focus);
  // Where rules fight, the linter goes back on its rounds.
  return result.source.text === followed ? { ...result, remaining } : undefined;
}

/** GitHub may read a suggestion of blank lines as a deletion, so it takes in a neighbouring line. */
function widenBlankRewrites(rewrites: LineRewrites, text: string, hunks: readonly LineRange[]): void {
  const lastLine = hunks[hunks.length - 1].last;
  for (let index = 0; index < rewrites.all.length; index++) {
    const { first, last, start, end } = rewrites.all[index];
    const deletes = start === end && last < lastLine;
    if (deletes || text.slice(start, end).trim() !== '') continue;
    const hunk = hunkAround(hunks, { first, last })!;
    if (first > hunk.first) index = rewrites.cover({ first: first - 1, last }) - 1;
    else if (last < hunk.last) index = rewrites.cover({ first, last: last + 1 }) - 1;
  }
}

/** Undefined where a suggestion would change nothing, or not say exactly these bytes. */
export function asCommentLines(before: string, after: string): string[] | undefined {
  if (before === after || after.length > LONGEST_SUGGESTION || UNSAFE_IN_COMMENT.test(before + after)) return undefined;
  const lines = after.split('\n');
  // A suggestion keeps the break of its last line. Where the file ends without one, an empty line adds it.
  if (before.endsWith('\n') && lines.pop() !== '') return undefined;
  return lines.length > 0 && after.trim() === '' ? undefined : lines;
}

/**
 * The drafts were proven together, but are committed in any subset. Splitting them by each bit of their index tries
 * every one without every other in a few parses. Should that fail, those are kept that are safe one at a time.
 */
export function independent<Item>(
  drafts: readonly Item[],
  isSafe: (subset: readonly Item[]) => boolean,
): readonly Item[] {
  const subsets = [drafts];
  for (let bit = 1; bit < drafts.length; bit *= 2) {
    subsets.push(
      drafts.filter((_, index) => index & bit),
      drafts.filter((_, index) => !(index & bit)),
    );
  }
  if (drafts.length === 0 || subsets.every(isSafe)) return drafts;
  const safeAlone = drafts.filter((draft) => isSafe([draft]));
  return independent(safeAlone.length < drafts.length ? safeAlone : drafts.slice(0, drafts.length >> 1), isSafe);
}
