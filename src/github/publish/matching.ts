import type { FindingGroup, ReportedFinding } from '../../review/review.js';
import type { Thread } from './threads.js';

/** A thread that is left with no finding is in neither map. */
export interface Matching {
  readonly threadOf: ReadonlyMap<ReportedFinding, Thread>;
  readonly findingsOf: ReadonlyMap<Thread, readonly ReportedFinding[]>;
  /** The groups that hold the thread's findings, in order. */
  groupsOf(thread: Thread): FindingGroup[];
  /** Leaves the thread with no finding. */
  release(thread: Thread): void;
}

interface MarkerEntry {
  readonly thread: Thread;
  readonly fingerprint: string;
}

/**
 * Finds the thread in which each finding was raised. The same fault on lines that read the same differs only in the
 * number that ends its fingerprint, which a push can change. So among those, where a thread stands counts first.
 */
export function matchThreads(groups: readonly FindingGroup[], threads: readonly Thread[]): Matching {
  const unused = new Map<string, MarkerEntry[]>();
  for (const thread of threads) {
    for (const fingerprint of thread.fingerprints) append(unused, faultOf(fingerprint), { thread, fingerprint });
  }

  const placed = groups.flatMap((group) => group.findings.map((finding) => ({ finding, group })));
  const threadOf = new Map<ReportedFinding, Thread>();
  const claim = (finding: ReportedFinding, fits: (mark: MarkerEntry) => boolean): void => {
    const entries = unused.get(faultOf(finding.fingerprint)) ?? [];
    const index = threadOf.has(finding) ? -1 : entries.findIndex(fits);
    if (index >= 0) threadOf.set(finding, entries.splice(index, 1)[0].thread);
  };
  for (const { finding, group } of placed) claim(finding, ({ thread }) => standsOn(thread, group));
  for (const { finding } of placed) claim(finding, ({ fingerprint }) => fingerprint === finding.fingerprint);

  const findingsOf = new Map<Thread, ReportedFinding[]>();
  for (const { finding } of placed) if (threadOf.has(finding)) append(findingsOf, threadOf.get(finding)!, finding);
  const groupOf = new Map(placed.map(({ finding, group }) => [finding, group]));
  return {
    threadOf,
    findingsOf,
    groupsOf: (thread) => [...new Set(findingsOf.get(thread)!.map((finding) => groupOf.get(finding)!))],
    release(thread) {
      for (const finding of findingsOf.get(thread)!) threadOf.delete(finding);
      findingsOf.delete(thread);
    },
  };
}

function faultOf(fingerprint: string): string {
  return fingerprint.replace(/-\d+$/, '');
}

function standsOn({ lines }: Thread, group: FindingGroup): boolean {
  return lines !== undefined && lines.first <= group.lines.last && group.lines.first <= lines.last;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(item);
}
