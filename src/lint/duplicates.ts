import type { PendingFinding } from './collector.js';
import type { ActiveRule } from './engine.js';

/** A finding that another instance of its rule, or another rule, may make too. */
export interface Candidate {
  readonly pending: PendingFinding;
  readonly active: ActiveRule;
  readonly id: string;
  /** Where the reports of this fault meet: the finding's start, unless the rule gave `sameFaultAt`. */
  readonly start: number;
  /** By a comment. */
  readonly isSilenced: boolean;
}

/** One finding for each fault, with the codes of all that report it. */
export function mergeDuplicates(candidates: readonly Candidate[]): PendingFinding[] {
  const faultsByStart = new Map<number, Candidate[][]>();
  for (const candidate of candidates) {
    const { start } = candidate;
    const faults = faultsByStart.get(start);
    if (!faults) {
      faultsByStart.set(start, [[candidate]]);
      continue;
    }
    const same = faults.filter((fault) => isPartOf(fault, candidate));
    faultsByStart.set(start, [...faults.filter((fault) => !same.includes(fault)), [...same.flat(), candidate]]);
  }
  const findings: PendingFinding[] = [];
  for (const faults of faultsByStart.values()) {
    for (const fault of faults) {
      const finding = merged(fault);
      if (finding) findings.push(finding);
    }
  }
  return findings;
}

const defersTo = (a: Candidate, b: Candidate): boolean =>
  a.active.rule.sameFaultAs?.[a.id]?.includes(b.active.rule.name) ?? false;

/** Two reports of one instance are two faults, even at one place. */
function isPartOf(fault: readonly Candidate[], candidate: Candidate): boolean {
  const isEqual = ({ active, id, pending }: Candidate): boolean =>
    active.rule === candidate.active.rule &&
    id === candidate.id &&
    pending.finding.end === candidate.pending.finding.end;
  return (
    fault.every(({ active }) => active !== candidate.active) &&
    fault.some((other) => isEqual(other) || defersTo(other, candidate) || defersTo(candidate, other))
  );
}

/** An error speaks before a warning, and a rule before those that defer to it. */
function speakerOf(fault: readonly Candidate[]): Candidate {
  const errors = fault.filter(({ pending }) => pending.finding.severity === 'error');
  const gravest = errors.length > 0 ? errors : fault;
  return gravest.find((each) => !gravest.some((other) => defersTo(each, other))) ?? gravest[0];
}

/** Undefined for a fault that comments silence. */
function merged(fault: readonly Candidate[]): PendingFinding | undefined {
  if (fault.length === 1) return fault[0].isSilenced ? undefined : fault[0].pending;
  // A comment that silences the rule which speaks must not bring up the same fault under another rule's name.
  const { rule } = speakerOf(fault).active;
  const audible = fault.filter(({ isSilenced }) => !isSilenced);
  if (!audible.some(({ active }) => active.rule === rule)) return undefined;
  const { pending } = speakerOf(audible);
  if (audible.length === 1) return pending;
  const codes = [...new Set(audible.flatMap((each) => each.pending.finding.codes))];
  const { origin, fix } = pending.fix ? pending : (audible.find((each) => each.pending.fix)?.pending ?? pending);
  return { finding: { ...pending.finding, codes }, origin, fix };
}
