import type { Subject } from './check-id.js';

export interface TaskOrigin {
  readonly version: 1;
  readonly delivery: string;
  readonly installation: number;
  /** When the pull request last changed, as the event has it; 0 for other events. Webhooks come in any order. */
  readonly happenedAt: number;
}

export interface RepositoryOrigin extends TaskOrigin {
  readonly owner: string;
  readonly repo: string;
}

interface CommitOrigin extends RepositoryOrigin {
  readonly head: string;
}

export type ReviewTask = CommitOrigin &
  Subject & {
    /** A person asked for it, so it gets a check run of its own even where nothing has changed. */
    readonly rerun?: boolean;
    /** The base branch was changed, so a verdict on this head is out of date. */
    readonly retargeted?: boolean;
    /** As the event has it, for reading in advance and for when the pull request cannot be read. */
    readonly baseRef?: string;
    /** Where the event has that branch. It only tells what to read in advance. */
    readonly baseSha?: string;
    /** `check`: the pull request was open before the App came. `comments`: its verdict is already given. */
    readonly only?: 'check' | 'comments';
  };

export type PullRequestTask = ReviewTask & { readonly kind: 'pull-request' };

/** A re-run that names only a commit. */
export type RerunTask = CommitOrigin & { readonly kind: 'rerun' };

export type FixAllTask = CommitOrigin & { readonly kind: 'fix-all'; readonly number: number; readonly sender: string };

/** The comment `/linephant check`. Its event names no commit. */
export type CommandTask = RepositoryOrigin & {
  readonly kind: 'command';
  readonly number: number;
  readonly sender: string;
  readonly isAuthor: boolean;
};

/** The App has gained repositories: those named, as `owner/repo`, or else all that the installation has. */
export type InstallationTask = TaskOrigin & { readonly kind: 'installation'; readonly repositories: readonly string[] };

/** Finds the pull requests that were open before the App came to a repository. */
export type BackfillTask = RepositoryOrigin & { readonly kind: 'backfill' };

/** Waits outside its pull request's lane, where it holds up no other task, and then queues `review`. */
export type DeferredTask = TaskOrigin & {
  readonly kind: 'deferred';
  readonly delayMs: number;
  readonly review: ReviewTask;
};

/** The work that a webhook asks for, as it is stored in the queue. */
export type GitHubTask =
  ReviewTask | RerunTask | FixAllTask | CommandTask | InstallationTask | BackfillTask | DeferredTask;

const ORIGIN_FIELDS = { installation: 'number', delivery: 'string' };
const REPOSITORY_FIELDS = { owner: 'string', repo: 'string' };
const COMMIT_FIELDS = { ...REPOSITORY_FIELDS, head: 'string' };
const FIELDS_BY_KIND: Readonly<Record<GitHubTask['kind'], Readonly<Record<string, string>>>> = {
  'pull-request': { ...COMMIT_FIELDS, number: 'number' },
  'merge-group': { ...COMMIT_FIELDS, base: 'string' },
  rerun: COMMIT_FIELDS,
  'fix-all': { ...COMMIT_FIELDS, number: 'number', sender: 'string' },
  command: { ...REPOSITORY_FIELDS, number: 'number', sender: 'string', isAuthor: 'boolean' },
  installation: { repositories: 'object' },
  backfill: REPOSITORY_FIELDS,
  deferred: { delayMs: 'number', review: 'object' },
};

export function parseTask(stored: unknown): GitHubTask {
  const task = (stored ?? {}) as Record<string, unknown>;
  if (task.version !== 1) throw new Error(`The task has version ${task.version}, and this linephant reads version 1.`);
  const fields = FIELDS_BY_KIND[task.kind as GitHubTask['kind']];
  if (!fields) throw new Error(`The task is of an unknown kind: ${task.kind}.`);
  for (const [field, type] of Object.entries({ ...ORIGIN_FIELDS, ...fields })) {
    if (typeof task[field] !== type) throw new Error(`The task lacks its ${field}.`);
  }
  return stored as GitHubTask;
}

export function isReview(task: GitHubTask): task is ReviewTask {
  return task.kind === 'pull-request' || task.kind === 'merge-group';
}

/** Nobody waits for it. */
export function isBackground({ kind }: GitHubTask): boolean {
  return kind === 'installation' || kind === 'backfill' || kind === 'deferred';
}

export function originOf({ version, delivery, installation }: TaskOrigin): TaskOrigin {
  return { version, delivery, installation, happenedAt: 0 };
}

export function defer(review: ReviewTask, delayMs: number): DeferredTask {
  return { ...originOf(review), kind: 'deferred', delayMs, review };
}

/** Tasks in one lane must not run at the same time. An installation's backfill has one lane, which sets its pace. */
export function laneOf(task: GitHubTask): string {
  if (task.kind === 'deferred' && task.review.only === 'comments') return `${laneOf(task.review)} ${task.review.head}`;
  if (task.kind === 'installation' || task.kind === 'backfill' || task.kind === 'deferred') {
    return `installation ${task.installation}`;
  }
  return `${task.owner}/${task.repo}${'number' in task ? `#${task.number}` : `@${task.head}`}`;
}

/** Of the waiting tasks in a lane that share this key, only the one that happened last needs doing. */
export function replacementKey(task: GitHubTask): string {
  if (task.kind === 'fix-all') return `fix-all ${task.head} ${task.sender}`;
  if (task.kind === 'command') return `command ${task.sender}`;
  if (task.kind === 'pull-request' && !task.rerun) return task.only ?? 'review';
  return 'head' in task ? `${task.kind} ${task.head}` : task.kind;
}
