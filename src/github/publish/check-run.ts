import { createHash } from 'node:crypto';
import type { Verdict } from '../../review/review.js';
import { CHECK_NAME, FIX_ALL_ACTION, formatCheckId, parseCheckId, subjectKey, type Subject } from '../check-id.js';
import type { Remote } from '../client.js';
import { isRefusal } from '../faults.js';
import { detailsUrl } from '../links.js';
import type { Annotation } from './annotations.js';
import { paragraphs, prose } from './markdown.js';
import type { Summary } from './summary.js';

/** Where a check run goes, and why. */
export interface CheckTarget {
  readonly subject: Subject;
  readonly head: string;
  readonly delivery: string;
  readonly rerun?: boolean;
}

export interface CheckResult extends Summary {
  readonly conclusion: Verdict;
  readonly annotations: readonly Annotation[];
  readonly offersFixAll: boolean;
  /** Where comments have failed: the result without their findings, which the check run may already show. */
  readonly amends?: CheckResult;
}

export interface CheckRun extends Summary {
  readonly id: number;
  readonly subject: Subject;
  readonly digest: string;
  readonly delivery: string;
  readonly status: string;
  readonly isCancelled: boolean;
  readonly annotationCount: number;
}

export type PendingStatus = 'queued' | 'in_progress';

interface RunState {
  readonly status: PendingStatus | 'completed';
  readonly conclusion?: Verdict;
  readonly output: Summary & { annotations?: Annotation[] };
  readonly actions?: (typeof FIX_ALL)[];
}

/** What stands for the digest in a run that has no result. */
const PENDING = 'pending';
const FAILED = 'failed';
const PENDING_OUTPUT: Readonly<Record<PendingStatus, Summary>> = {
  queued: { title: 'Waiting for its turn', summary: 'The review is queued, and starts by itself.' },
  in_progress: { title: 'Reviewing', summary: 'The review is under way.' },
};
const CANCELLED_OUTPUT = { title: 'No longer needed', summary: 'The pull request was closed or has changed.' };
const DIGEST_LENGTH = 16;
const ANNOTATIONS_PER_REQUEST = 50;
const FIX_ALL = { label: 'Fix all', description: 'Commit every safe fix to this branch', identifier: FIX_ALL_ACTION };
const NOTE = /^> .*\n\n/;

/** linephant's runs on a commit, the newest first. */
export async function readCheckRuns({ octokit, repository, app }: Remote, head: string): Promise<CheckRun[]> {
  const query = { ref: head, check_name: CHECK_NAME, app_id: app?.id, filter: 'all', per_page: 100 } as const;
  const runs = await octokit.paginate(octokit.rest.checks.listForRef, { ...repository, ...query });
  return runs
    .flatMap(({ id, external_id: externalId, status, conclusion, output }): CheckRun[] => {
      const remembered = parseCheckId(externalId);
      if (!remembered) return [];
      const { title, summary, annotations_count: annotationCount } = output;
      const isCancelled = conclusion === 'cancelled';
      return [{ id, ...remembered, status, isCancelled, annotationCount, title: title ?? '', summary: summary ?? '' }];
    })
    .sort((a, b) => b.id - a.id);
}

/** Those about one pull request or merge group. */
export async function readRunsOf(remote: Remote, target: Pick<CheckTarget, 'subject' | 'head'>): Promise<CheckRun[]> {
  return (await readCheckRuns(remote, target.head)).filter((run) => isAbout(run, target));
}

/** Whether the run holds the result of a finished review. */
export function isVerdict({ status, isCancelled, digest }: CheckRun): boolean {
  return status === 'completed' && !isCancelled && digest !== FAILED;
}

/** Whether the head has its check, or a task that will complete it. */
export async function isChecked(remote: Remote, target: Pick<CheckTarget, 'subject' | 'head'>): Promise<boolean> {
  const [newest] = await readRunsOf(remote, target);
  return newest !== undefined && !newest.isCancelled;
}

/** Creates a run without a result, or changes the status of one. */
export async function showPending(
  remote: Remote,
  target: CheckTarget,
  status: PendingStatus,
  run?: CheckRun,
): Promise<void> {
  await write(remote, target, run?.id, PENDING, { status, output: PENDING_OUTPUT[status] });
}

/**
 * Makes the newest check run say `result`. It completes a pending run, amends one that differs only in the findings whose
 * comments failed, or else creates one. Annotations add up, so a second try goes on from GitHub's count.
 * `known` are the runs on the head, if they were read since the last write to one.
 */
export async function ensureCheckRun(
  remote: Remote,
  target: CheckTarget,
  result: CheckResult,
  known?: readonly CheckRun[],
): Promise<void> {
  const { title, summary, conclusion, annotations, amends } = result;
  const verdictDigest = digestOf(amends ?? result);
  const digest = verdictDigest + (amends ? digestOf(result) : '');
  const runs = known ?? (await readCheckRuns(remote, target.head));
  const open = unfinished(runs, target);
  const isReusable = (run: CheckRun): boolean =>
    isAbout(run, target) &&
    run.digest.startsWith(verdictDigest) &&
    (run.status !== 'completed' || (!run.isCancelled && (!target.rerun || run.delivery === target.delivery)));
  const reused = runs.slice(0, 1).find(isReusable) ?? open.find((run) => run.digest === PENDING);
  await cancel(
    remote,
    open.filter((run) => run !== reused),
  );

  let id = reused?.id;
  let sent = reused?.annotationCount ?? 0;
  const wasCompleted = reused?.status === 'completed';
  if (wasCompleted && reused.digest === digest && sent >= annotations.length) return;
  const completed = { status: 'completed', conclusion, actions: result.offersFixAll ? [FIX_ALL] : [] } as const;
  try {
    do {
      const batch = annotations.slice(sent, (sent += ANNOTATIONS_PER_REQUEST));
      const state = sent < annotations.length && !wasCompleted ? ({ status: 'in_progress' } as const) : completed;
      id = await write(remote, target, id, digest, { ...state, output: { title, summary, annotations: batch } });
    } while (sent < annotations.length);
  } catch (error) {
    if (!isRefusal(error) || error.code !== 422 || annotations.length === 0) throw error;
    const note = `> ${prose(`Annotations are missing. ${error.message}`)}`;
    await write(remote, target, id, digest, { ...completed, output: { title, summary: paragraphs(note, summary) } });
  }
}

/** Ends the work on a target without a result, unless its verdict did arrive and only GitHub's answer was lost. */
export async function failCheckRun(
  remote: Remote,
  target: CheckTarget,
  conclusion: Verdict,
  output: Summary,
): Promise<void> {
  const runs = await readRunsOf(remote, target);
  const [open, ...others] = unfinished(runs, target);
  await cancel(remote, others);
  if (!open && runs.some((run) => run.delivery === target.delivery && !run.isCancelled)) return;
  await write(remote, target, open?.id, FAILED, { status: 'completed', conclusion, output });
}

/** For a head that is no longer to be reviewed: closes what an earlier try left in progress. */
export async function cancelCheckRuns(remote: Remote, target: CheckTarget): Promise<void> {
  await cancel(remote, unfinished(await readCheckRuns(remote, target.head), target));
}

/** Puts a note above the summary, in place of any earlier one. */
export async function noteOnCheckRun(remote: Remote, target: CheckTarget, note: string): Promise<void> {
  const run = (await readRunsOf(remote, target))[0];
  if (!run) return;
  const summary = paragraphs(`> ${prose(note)}`, run.summary.replace(NOTE, ''));
  const output = { title: run.title, summary };
  await remote.octokit.rest.checks.update({ ...remote.repository, check_run_id: run.id, output });
}

/** Updates the run with that id, or creates one. Resolves to its id. */
async function write(
  remote: Remote,
  target: CheckTarget,
  id: number | undefined,
  digest: string,
  state: RunState,
): Promise<number> {
  const { checks } = remote.octokit.rest;
  const fields = {
    ...remote.repository,
    ...state,
    external_id: formatCheckId({ ...target, digest }),
    details_url: detailsUrl(remote, target.subject, target.head),
  };
  if (id === undefined) return (await checks.create({ ...fields, name: CHECK_NAME, head_sha: target.head })).data.id;
  await checks.update({ ...fields, check_run_id: id });
  return id;
}

function digestOf(result: CheckResult): string {
  return createHash('sha256').update(JSON.stringify(result)).digest('hex').slice(0, DIGEST_LENGTH);
}

async function cancel({ octokit, repository }: Remote, runs: readonly CheckRun[]): Promise<void> {
  const fields = { status: 'completed', conclusion: 'cancelled', output: CANCELLED_OUTPUT } as const;
  for (const { id } of runs) {
    await octokit.rest.checks.update({ ...repository, ...fields, check_run_id: id });
  }
}

function unfinished(runs: readonly CheckRun[], target: CheckTarget): CheckRun[] {
  return runs.filter((run) => run.status !== 'completed' && isAbout(run, target));
}

/** Two pull requests can share a head. */
function isAbout(run: CheckRun, target: Pick<CheckTarget, 'subject'>): boolean {
  return subjectKey(run.subject) === subjectKey(target.subject);
}
