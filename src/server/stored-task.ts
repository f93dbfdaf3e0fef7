import { isAwaited } from '../github/announce.js';
import { isBackground, laneOf, parseTask, replacementKey, type GitHubTask } from '../github/task.js';
import type { Job } from '../jobs/queue.js';

/** A job that is already overdue gets this long to start, which saves announcing it twice. */
const LEAST_ANNOUNCE_MS = 500;

/** A task as the queue holds it, under the task's version. */
export type StoredTask = GitHubTask & {
  /** When its delivery arrived. */
  readonly receivedAt: number;
  /** How often it has run into a secondary rate limit. */
  readonly limitHits?: number;
  /** Why it was given up, where a rate limit has kept that from being published. */
  readonly givenUp?: string;
};

/** `announceAfterMs` counts from the delivery. */
export function toJob(task: StoredTask, announceAfterMs: number): Job {
  const { happenedAt, installation, receivedAt } = task;
  const untilAnnounced = Math.max(receivedAt + announceAfterMs - Date.now(), LEAST_ANNOUNCE_MS);
  return {
    lane: laneOf(task),
    kind: replacementKey(task),
    happenedAt,
    head: 'head' in task ? task.head : '',
    installation,
    background: isBackground(task),
    announceAfterMs: isAwaited(task) ? untilAnnounced : undefined,
    body: JSON.stringify(task),
  };
}

export function fromBody(body: string): StoredTask {
  return parseTask(JSON.parse(body)) as StoredTask;
}

/** What every log line about the task says. */
export function logFields(task: GitHubTask): object {
  const about = task.kind === 'deferred' ? task.review : task;
  return {
    delivery: task.delivery,
    installation: task.installation,
    repository: 'repo' in about ? `${about.owner}/${about.repo}` : undefined,
    pullRequest: 'number' in about ? about.number : undefined,
    head: 'head' in about ? about.head : undefined,
    task: task.kind,
  };
}
