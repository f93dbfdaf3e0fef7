import type { Push } from '../github/read/change.js';

export interface PullRequestSubject {
  readonly kind: 'pull-request';
  readonly number: number;
  readonly head: string;
  readonly baseBranch: string;
  readonly mayPost: boolean;
}

/** What the event that started a workflow asks of us. */
export type Subject =
  | PullRequestSubject
  | { readonly kind: 'merge-group'; readonly base: string; readonly head: string }
  | ({ readonly kind: 'push' } & Push)
  | { readonly kind: 'whole-project' }
  | { readonly kind: 'nothing'; readonly reason: string };

/** The fields that we read, of all those events. */
export interface Payload {
  readonly repository?: { readonly full_name: string; readonly default_branch: string };
  readonly pull_request?: {
    readonly number: number;
    readonly state: string;
    readonly base: { readonly ref: string };
    readonly head: { readonly sha: string; readonly repo: { readonly full_name: string } | null };
  };
  readonly merge_group?: { readonly base_sha: string; readonly head_sha: string };
  readonly ref?: string;
  readonly before?: string;
  readonly after?: string;
}

const NO_COMMIT = /^0+$/;

export function subjectOf(event: string, payload: Payload, actor: string | undefined): Subject {
  const { pull_request: pull, merge_group: group, repository } = payload;
  // `edited` tells of a new base branch, but also comes for a pull request that is merged.
  if (pull?.state === 'closed') return { kind: 'nothing', reason: 'The pull request is closed.' };
  if (pull) {
    // The token of a fork or of Dependabot cannot write, except under `pull_request_target`.
    const isTrusted = pull.head.repo?.full_name === repository?.full_name && actor !== 'dependabot[bot]';
    const mayPost = isTrusted || event === 'pull_request_target';
    return { kind: 'pull-request', number: pull.number, head: pull.head.sha, baseBranch: pull.base.ref, mayPost };
  }
  if (group) return { kind: 'merge-group', base: group.base_sha, head: group.head_sha };
  return event === 'push' ? subjectOfPush(payload as Required<Payload>) : { kind: 'whole-project' };
}

function subjectOfPush({ ref, before, after, repository }: Required<Payload>): Subject {
  if (!ref.startsWith('refs/heads/')) return { kind: 'nothing', reason: 'A tag changes no file.' };
  if (NO_COMMIT.test(after)) return { kind: 'nothing', reason: 'The branch was deleted.' };
  const baseBranch = ref === `refs/heads/${repository.default_branch}` ? undefined : repository.default_branch;
  if (!NO_COMMIT.test(before)) return { kind: 'push', before, head: after, baseBranch };
  return baseBranch ? { kind: 'push', head: after, baseBranch } : { kind: 'whole-project' };
}
