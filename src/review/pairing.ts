import type { LocatedFinding } from './file-side.js';

/** One file's findings on both sides of a change. */
export interface Sides {
  readonly head: readonly LocatedFinding[];
  readonly base: readonly LocatedFinding[];
  /** For each run, the keys of the lines that stay in it with another layout. */
  readonly restyled: readonly ReadonlySet<string>[];
  /** For each run, the first of the runs that only blank lines and lone brackets separate from it. */
  readonly runGroups?: readonly number[];
}

interface Entry extends LocatedFinding {
  readonly file: number;
  /** Its line may have moved, to or from anywhere. */
  readonly mayHaveMoved: boolean;
}

/** Findings of one rule with the same match key may pair. One without a key takes no part. */
type MatchKey = (entry: Entry) => string | false;

// Past this many possible pairs in a run, they are taken in order and not by likeness.
const MOST_COMPARISONS = 10_000;
const ALIKE = 0.5;
const MUCH_ALIKE = 0.7;

const onSameLine: MatchKey = ({ file, baseLine }) => baseLine !== undefined && `${file} ${baseLine}`;
const inSameRun: MatchKey = ({ file, run }) => run !== undefined && `${file} ${run}`;
const sameCodeInRun: MatchKey = ({ file, run, key }) => run !== undefined && `${file} ${run} ${key}`;
const underSameLineInRun: MatchKey = ({ file, run, key, above }) =>
  run !== undefined && `${file} ${run} ${above} ${key}`;
const movedInBlock: MatchKey = ({ run, key, above, below }) =>
  run !== undefined && above !== below && `${above} ${key} ${below}`;
const movedWithLineAbove: MatchKey = ({ run, key, above }) => run !== undefined && above !== '' && `${above} ${key}`;
const movedWithLineBelow: MatchKey = ({ run, key, below }) => run !== undefined && below !== '' && `${key} ${below}`;
const movedAlone: MatchKey = ({ mayHaveMoved, key }) => mayHaveMoved && key;
// Among lines that look alike, a diff may call the new one old and the old one new.
const mistakenUnderLine: MatchKey = ({ file, key, above }) => `${file} ${above} ${key}`;
const mistakenOverLine: MatchKey = ({ file, key, below }) => `${file} ${key} ${below}`;
const editedInMovedBlock: MatchKey = ({ file, run, above, below, finding }) =>
  run !== undefined && above !== below && `${file} ${above} ${below} ${finding.message}`;

/** Pairs the head's findings one to one with those of the merge base, surest pairs first, and gives the rest. */
export function findNew(
  files: readonly Sides[],
  movedFindings: ReadonlySet<LocatedFinding>,
): Set<LocatedFinding['finding']> {
  const entries = (side: 'head' | 'base', mayHaveMoved: (located: LocatedFinding) => boolean): Set<Entry> =>
    new Set(
      files.flatMap((sides, file) => sides[side].map((each) => ({ ...each, file, mayHaveMoved: mayHaveMoved(each) }))),
    );
  const pairing = new Pairing(
    entries('head', (located) => movedFindings.has(located)),
    entries('base', ({ run }) => run !== undefined),
  );

  pairing.by(onSameLine);
  pairing.by(underSameLineInRun);
  pairing.by(sameCodeInRun);
  pairing.by(movedInBlock);
  // Its line is still there and no longer has the fault: fixing one place excuses no other.
  pairing.dropFromBase(({ file, run, key }) => run !== undefined && files[file].restyled[run]?.has(key));
  pairing.editedInPlace();
  pairing.by(movedWithLineAbove);
  pairing.by(movedWithLineBelow);
  pairing.by(movedAlone);
  pairing.by(inSameRun);
  pairing.by(mistakenUnderLine);
  pairing.by(mistakenOverLine);
  pairing.by(editedInMovedBlock);
  // A diff may keep a blank line or a bracket between the two sides of an edit, which puts them in different runs.
  pairing.byLikeness(
    ({ file, run, code, finding }) =>
      run !== undefined && `${file} ${files[file].runGroups?.[run] ?? run} ${finding.message} ${code}`,
  );
  return new Set(Array.from(pairing.head, (entry) => entry.finding));
}

/** Holds the findings that have no partner yet. */
class Pairing {
  constructor(
    readonly head: Set<Entry>,
    private readonly base: Set<Entry>,
  ) {}

  /** Those that also agree in message and marked code go first, so that the fault left over on a line is the new one. */
  by(matchKey: MatchKey): void {
    for (const [heads, bases] of this.groups(matchKey)) {
      this.inOrder(heads, bases, ({ finding, code }) => `${finding.message} ${code}`);
      this.inOrder(heads, bases, ({ finding }) => finding.message);
      this.inOrder(heads, bases, () => '');
    }
  }

  /** Only those whose lines are alike. */
  byLikeness(matchKey: MatchKey): void {
    for (const [heads, bases] of this.groups(matchKey)) {
      if (heads.length * bases.length > MOST_COMPARISONS) continue;
      const letters = new Map([...heads, ...bases].map((entry) => [entry, letterPairs(entry.key)]));
      for (const head of heads) {
        for (const base of bases)
          if (overlap(letters.get(head)!, letters.get(base)!) >= MUCH_ALIKE) this.pair(head, base);
      }
    }
  }

  dropFromBase(test: (entry: Entry) => boolean): void {
    for (const entry of this.base) if (test(entry)) this.base.delete(entry);
  }

  /** Pairs within each run by likeness, sparing the lines that turn up elsewhere unless they were plainly edited here. */
  editedInPlace(): void {
    const movers = new Set(this.groups(movedAlone).flat(2));
    for (const [all, bases] of this.groups(inSameRun)) {
      const heads = all.filter((entry) => !movers.has(entry));
      if (heads.length * bases.length > MOST_COMPARISONS) continue;
      const letters = new Map([...heads, ...bases].map((entry) => [entry, letterPairs(entry.key)]));
      const pairs = heads.flatMap((head) =>
        bases.map((base) => ({
          head,
          base,
          moved: Number(movers.has(base)),
          likeness: overlap(letters.get(head)!, letters.get(base)!),
          sameFault: Number(head.finding.message === base.finding.message) + Number(head.code === base.code),
        })),
      );
      pairs.sort((a, b) => a.moved - b.moved || b.likeness - a.likeness || b.sameFault - a.sameFault);
      for (const { head, base, moved, likeness } of pairs) if (!moved || likeness >= ALIKE) this.pair(head, base);
    }
  }

  private groups(matchKey: MatchKey): [heads: Entry[], bases: Entry[]][] {
    const ofRule: MatchKey = (entry) => {
      const key = matchKey(entry);
      return key !== false && `${entry.finding.rule} ${key}`;
    };
    if (this.head.size === 0) return [];
    const bases = groupBy(this.base, ofRule);
    return [...groupBy(this.head, ofRule)].flatMap(([key, heads]) =>
      bases.has(key) ? [[heads, bases.get(key)!]] : [],
    );
  }

  private inOrder(heads: readonly Entry[], bases: readonly Entry[], detail: (entry: Entry) => string): void {
    const waiting = heads.filter((entry) => this.head.has(entry));
    if (waiting.length === 0) return;
    const free = groupBy(bases.filter((entry) => this.base.has(entry)).reverse(), detail);
    for (const head of waiting) {
      const base = free.get(detail(head))?.pop();
      if (base) this.pair(head, base);
    }
  }

  private pair(head: Entry, base: Entry): void {
    if (this.head.has(head) && this.base.delete(base)) this.head.delete(head);
  }
}

function groupBy(entries: Iterable<Entry>, matchKey: MatchKey): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = matchKey(entry);
    if (key === false) continue;
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}

function letterPairs(key: string): Set<string> {
  return new Set(Array.from({ length: key.length }, (_, at) => key.slice(at, at + 2)));
}

/** Dice's coefficient: 0 for nothing in common, 1 for the same. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return a.size + b.size === 0 ? 1 : (2 * shared) / (a.size + b.size);
}
