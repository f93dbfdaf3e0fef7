import type { Remark, ReportedFinding } from '../../review/review.js';
import type { Thread } from './threads.js';

/** A thread that is left with no finding is in neither map. */
export interface Matching {
  readonly threadOf: ReadonlyMap<ReportedFinding, Thread>;
  readonly findingsOf: ReadonlyMap<Thread, readonly ReportedFinding[]>;
  /** The remarks that hold the thread's findings, in order. */
  remarksOf(thread: Thread): Remark[];
  /** Leaves the thread with no finding. */
  release(thread: Thread): void;
}

interface Mark {
  readonly thread: Thread;
  readonly fingerprint: string;
}

/**
 * Finds the thread in which each finding was raised. The same fault on lines that read the same differs only in the
 * number that ends its fingerprint, which a push can change. So among those, where a thread stands counts first.
 */
export function matchThreads(remarks: readonly Remark[], threads: readonly Thread[]): Matching {
  const unused = new Map<string, Mark[]>();
  for (const thread of threads) {
    for (const fingerprint of thread.fingerprints) append(unused, faultOf(fingerprint), { thread, fingerprint });
  }

  const placed = remarks.flatMap((remark) => remark.findings.map((finding) => ({ finding, remark })));
  const threadOf = new Map<ReportedFinding, Thread>();
  const claim = (finding: ReportedFinding, fits: (mark: Mark) => boolean): void => {
    const marks = unused.get(faultOf(finding.fingerprint)) ?? [];
    const index = threadOf.has(finding) ? -1 : marks.findIndex(fits);
    if (index >= 0) threadOf.set(finding, marks.splice(index, 1)[0].thread);
  };
  for (const { finding, remark } of placed) claim(finding, ({ thread }) => standsOn(thread, remark));
  for (const { finding } of placed) claim(finding, ({ fingerprint }) => fingerprint === finding.fingerprint);

  const findingsOf = new Map<Thread, ReportedFinding[]>();
  for (const { finding } of placed) if (threadOf.has(finding)) append(findingsOf, threadOf.get(finding)!, finding);
  const remarkOf = new Map(placed.map(({ finding, remark }) => [finding, remark]));
  return {
    threadOf,
    findingsOf,
    remarksOf: (thread) => [...new Set(findingsOf.get(thread)!.map((finding) => remarkOf.get(finding)!))],
    release(thread) {
      for (const finding of findingsOf.get(thread)!) threadOf.delete(finding);
      findingsOf.delete(thread);
    },
  };
}

function faultOf(fingerprint: string): string {
  return fingerprint.replace(/-\d+$/, '');
}

function standsOn({ lines }: Thread, remark: Remark): boolean {
  return lines !== undefined && lines.first <= remark.lines.last && remark.lines.first <= lines.last;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(item);
}
