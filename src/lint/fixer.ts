import type { Edit } from '../text/edits.js';
import type { Source } from '../text/source.js';
import type { PendingFinding } from './collector.js';
import { findDirectives } from './directives.js';
import type { ParsedFile } from './engine.js';
import type { Finding } from './finding.js';
import type { Focus } from './focus.js';
import { applyProven, editsOf, groupByProof, keepProven, type Proposal, propose, splitCompatible } from './proofs.js';
import { runRules } from './run-rules.js';

/** Picks the findings to fix in a round. They carry their fixes, which are proven afterwards. */
export type Chooser = (
  findings: readonly Finding[],
  source: Source,
  editsOfLastRound: readonly Edit[],
) => readonly Finding[];

export interface FixResult {
  readonly source: Source;
  /** How many fixes were applied. */
  readonly fixed: number;
  /** What is still found in the result, without fixes. */
  readonly remaining: readonly Finding[];
}

const MAX_ROUNDS = 60;
/** Nearly every file settles sooner, and its texts need not be kept. */
const FIRST_WATCHED_ROUND = 6;

interface Round {
  readonly parsed: ParsedFile;
  readonly applied: readonly Proposal[];
  readonly focus?: Focus;
}

/** Fixes until nothing changes. Rules that undo each other's fixes are left out, so their text stays as it was. */
export function fixUntilStable(start: ParsedFile, choose?: Chooser, focus?: Focus): FixResult {
  const conflicting = new Set<string>();
  for (;;) {
    const outcome = attempt({ parsed: start, applied: [], focus }, conflicting, choose);
    if ('source' in outcome) return outcome;
    // A chooser follows its findings from round to round, and cannot start over.
    if (choose) return { source: start.file.source, fixed: 0, remaining: findingsOf(pendingIn(start, focus)) };
    for (const rule of outcome.conflicting) conflicting.add(rule);
  }
}

const pendingIn = (parsed: ParsedFile, focus?: Focus): PendingFinding[] =>
  runRules(parsed, findDirectives(parsed), { focus });
const findingsOf = (found: readonly PendingFinding[]): Finding[] => found.map(({ finding }) => finding);

function attempt(
  start: Round,
  conflicting: ReadonlySet<string>,
  choose?: Chooser,
): FixResult | { conflicting: string[] } {
  const history: { text: string; rules: string[] }[] = [];
  let round = start;
  for (let count = 0, fixed = 0; ; count++) {
    const { source } = round.parsed.file;
    const found = pendingIn(round.parsed, round.focus);
    const allowed = conflicting.size > 0 ? found.filter(({ finding }) => !conflicting.has(finding.rule)) : found;
    const proposals = propose(allowed, round.parsed.file);
    const next = nextRound(round.parsed, choose ? chosen(found, proposals, round, choose) : proposals);
    if (!next) return { source, fixed, remaining: findingsOf(found) };
    round = { ...next, focus: round.focus?.after(editsOf(next.applied)) };
    fixed += round.applied.length;
    if (count < FIRST_WATCHED_ROUND) continue;

    const repeated = history.findIndex((earlier) => earlier.text === source.text);
    history.push({ text: source.text, rules: [...new Set(round.applied.map(({ pending }) => pending.finding.rule))] });
    // A repeat gives the rounds of the cycle; a text that grows without end, the last round.
    if (repeated >= 0 || count >= MAX_ROUNDS)
      return { conflicting: history.slice(repeated).flatMap(({ rules }) => rules) };
  }
}

function chosen(
  found: readonly PendingFinding[],
  proposals: readonly Proposal[],
  last: Round,
  choose: Chooser,
): Proposal[] {
  const byFinding = new Map(proposals.map((proposal) => [attachEdits(proposal), proposal]));
  return choose(findingsOf(found), last.parsed.file.source, editsOf(last.applied)).flatMap(
    (finding) => byFinding.get(finding) ?? [],
  );
}

/** In place, since a file may have a hundred thousand findings. */
export function attachEdits({ pending, edits }: Proposal): Finding {
  (pending.finding as { edits?: readonly Edit[] }).edits = edits;
  return pending.finding;
}

/** The next round has to parse the result anyway, so all fixes are first tried at once. */
function nextRound(parsed: ParsedFile, proposals: readonly Proposal[]): Round | undefined {
  const { length } = parsed.file.source.text;
  const tryBatch = (applied: readonly Proposal[]): Round | undefined => {
    const after = applied.length > 0 && applyProven(parsed, applied);
    return after ? { parsed: after, applied } : undefined;
  };
  for (const group of groupByProof(proposals)) {
    const round = tryBatch(splitCompatible(group, length)[0]);
    if (round) return round;
    // Fixes that are right alone can be wrong together.
    let [batch] = splitCompatible(keepProven(parsed, group), length);
    for (; batch.length > 0; batch = batch.slice(0, batch.length >> 1)) {
      const smaller = tryBatch(batch);
      if (smaller) return smaller;
    }
  }
  return undefined;
}
