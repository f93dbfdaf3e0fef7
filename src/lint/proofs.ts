import { applyEdits, type Edit, sortEdits } from '../text/edits.js';
import type { AllowedChange } from '../text/language.js';
import type { FixOrigin, PendingFinding } from './collector.js';
import type { ParsedFile, SourceFile } from './engine.js';
import { isStackOverflow, RuleCrash } from './rule-crash.js';

/** A fix as its rule proposes it. */
export interface Proposal {
  readonly pending: PendingFinding;
  /** Sorted, and not empty. */
  readonly edits: readonly Edit[];
}

/** Each further batch costs a parse, and only fixes that overlap many others are still left by then. */
const MAX_BATCHES = 12;

function editsFrom({ fix, origin }: PendingFinding, path: string): Edit | readonly Edit[] | undefined {
  try {
    return fix?.();
  } catch (error) {
    throw isStackOverflow(error) ? error : new RuleCrash(origin.rule.name, path, error);
  }
}

/** @throws RuleCrash */
export function propose(found: readonly PendingFinding[], { path, source: { text } }: SourceFile): Proposal[] {
  const proposals: Proposal[] = [];
  for (const pending of found) {
    const given = editsFrom(pending, path);
    if (!given) continue;
    const all = 'text' in given ? [given] : sortEdits(given);
    const changesText = all.some(
      (edit) => edit.text.length !== edit.end - edit.start || !text.startsWith(edit.text, edit.start),
    );
    const isOrderly = all.every((edit, index) => edit.start <= edit.end && edit.start >= (all[index - 1]?.end ?? 0));
    if (changesText && isOrderly) proposals.push({ pending, edits: all });
  }
  return proposals;
}

/** Fixes that may change the same things. Mixed, what one rule may change would cover another's mistake. */
export function groupByProof(proposals: readonly Proposal[]): Proposal[][] {
  const groups = new Map<string, Proposal[]>([['', []]]);
  for (const proposal of proposals) {
    const { layer, rule } = proposal.pending.origin;
    const key = layer === 0 && !rule.fixMayChange ? '' : `${layer} ${rule.fixMayChange}`;
    if (groups.has(key)) groups.get(key)!.push(proposal);
    else groups.set(key, [proposal]);
  }
  return [...groups.values()].filter((group) => group.length > 0);
}

/** Takes, in order, each fix that neither overlaps nor touches one taken before. */
export function splitCompatible(proposals: readonly Proposal[], textLength: number): [Proposal[], Proposal[]] {
  const claimed = new Uint8Array(textLength + 1);
  const isFree = ({ start, end }: Edit): boolean => {
    for (let at = start; at <= end; at++) if (claimed[at]) return false;
    return true;
  };
  const taken: Proposal[] = [];
  const left: Proposal[] = [];
  for (const proposal of proposals) {
    const fits = proposal.edits.every(isFree);
    if (fits) for (const { start, end } of proposal.edits) claimed.fill(1, start, end + 1);
    (fits ? taken : left).push(proposal);
  }
  return [taken, left];
}

export function editsOf(proposals: readonly Proposal[]): Edit[] {
  const edits: Edit[] = [];
  for (const proposal of proposals) for (const edit of proposal.edits) edits.push(edit);
  return sortEdits(edits);
}

function isLayoutOnly(parsed: ParsedFile, { layer }: FixOrigin, edits: readonly Edit[]): boolean {
  return layer === 0 && (parsed.engine.layers[0].language.isLayoutOnly?.(parsed.own, edits) ?? false);
}

/** A fix of the markup inside a file must also leave the code around it alone. */
export function meansTheSame(
  before: ParsedFile,
  after: ParsedFile,
  layer: number,
  allowed: readonly AllowedChange[] = [],
): boolean {
  const { layers } = before.engine;
  const allowedInOwn = new Set<AllowedChange>(layer === 0 ? allowed : [...allowed, 'markup']);
  if (!layers[0].language.sameMeaning(before.own, after.own, allowedInOwn)) return false;
  if (layer === 0) return true;
  const [old, fixed] = [before.document(layer), after.document(layer)];
  return !!old && !!fixed && layers[layer].language.sameMeaning(old, fixed, new Set(allowed));
}

/** The file after compatible fixes of one such group; undefined if together they change its meaning. */
export function applyProven(parsed: ParsedFile, batch: readonly Proposal[]): ParsedFile | undefined {
  const { origin } = batch[0].pending;
  const edits = editsOf(batch);
  const after = parsed.withText(applyEdits(parsed.file.source.text, edits));
  if (!after || isLayoutOnly(parsed, origin, edits)) return after;
  return meansTheSame(parsed, after, origin.layer, origin.rule.fixMayChange) ? after : undefined;
}

/** The fixes that keep the meaning. Most need no parse; the rest are tried in batches, divided where one fails. */
export function keepProven(parsed: ParsedFile, proposals: readonly Proposal[]): Proposal[] {
  const doubtful = proposals.filter(({ pending, edits }) => !isLayoutOnly(parsed, pending.origin, edits));
  const unproven = new Set(doubtful);
  const batches = groupByProof(doubtful).flatMap((group) => compatibleBatches(group, parsed.file.source.text.length));
  // Parts go to the back, so that one rule's unprovable fixes do not use up the attempts before the others are tried.
  for (let index = 0; index < Math.min(batches.length, attemptsFor(parsed)); index++) {
    const batch = batches[index];
    if (applyProven(parsed, batch)) batch.forEach((proposal) => unproven.delete(proposal));
    else if (batch.length > 1) batches.push(...divide(batch));
  }
  return proposals.filter((proposal) => !unproven.has(proposal));
}

function compatibleBatches(proposals: readonly Proposal[], textLength: number): Proposal[][] {
  const batches: Proposal[][] = [];
  for (let waiting = proposals; waiting.length > 0 && batches.length < MAX_BATCHES;) {
    const [batch, rest] = splitCompatible(waiting, textLength);
    batches.push(batch);
    waiting = rest;
  }
  return batches;
}

/** By rule, or where all are of one rule, in halves. */
function divide(batch: readonly Proposal[]): Proposal[][] {
  const origins = [...new Set(batch.map(({ pending }) => pending.origin))];
  if (origins.length > 1) return origins.map((origin) => batch.filter(({ pending }) => pending.origin === origin));
  return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
}

/** Bounds the text parsed for proofs, so that a long file full of unprovable fixes does not take quadratic time. */
function attemptsFor({ file }: ParsedFile): number {
  return Math.max(16, 20_000_000 / (file.source.text.length + 1));
}
