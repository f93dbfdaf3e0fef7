import { randomUUID } from 'node:crypto';
import { eventually } from '../eventually.js';
import type { CheckRun } from './checks.js';
import type { FileDiff, Files, Git } from './git.js';
import { Pull, type PullOptions } from './pull.js';
import { notFound } from './refusal.js';
import type { StandIn } from './stand-in.js';
import type { WebhookEvent } from './webhooks.js';

const STATUSES: Record<string, string> = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };
/** GitHub publishes higher limits, and has been seen to drop a patch at about this many changed lines. */
const LARGEST_PATCH = { lines: 2000, bytes: 500_000 };

export class Repository {
  readonly id: number;
  readonly pulls: Pull[] = [];
  readonly checkRuns: CheckRun[] = [];
  /** Everyone else may only read. */
  readonly permissions = new Map([['maintainer', 'write']]);
  readonly #branches = new Map<string, string>();

  constructor(
    readonly github: StandIn,
    readonly fullName: string,
    readonly installation: number,
    readonly git: Git,
  ) {
    this.id = github.nextId();
  }

  /** A new branch starts from `main`. */
  commit(files: Files, branch = 'main') {
    const parent = this.#branches.get(branch) ?? this.#branches.get('main');
    this.#branches.set(branch, this.git.commit(branch, parent, files, 'Work'));
    return this;
  }

  fastForward(branch: string, commit: string) {
    this.#branches.set(branch, commit);
  }

  /** The commit that a branch name or a hash stands for. */
  tip(ref: string) {
    return this.#branches.get(ref) ?? (this.git.has(ref) ? ref : notFound());
  }

  openPull(files: Files, options: PullOptions = {}) {
    this.pulls.push(new Pull(this, this.pulls.length + 1, files, options));
    return this.pulls.at(-1)!;
  }

  compare(base: string, head: string) {
    const mergeBase = this.git.mergeBase(base, head);
    return { mergeBase, files: this.git.diff(mergeBase, head).map(diffEntry) };
  }

  checkRunsOn(head: string) {
    return this.checkRuns.filter((run) => run.head === head);
  }

  verdictOn(head: string, nth = 1, limitMs?: number) {
    return eventually(() => {
      const run = this.checkRunsOn(head).filter(({ status }) => status === 'completed')[nth - 1];
      if (!run) throw new Error(`No check run has completed on ${head}`);
      return run;
    }, limitMs);
  }

  event(name: string, fields: object, sender = 'maintainer'): WebhookEvent {
    const installation = { id: this.installation };
    return {
      id: randomUUID(),
      name,
      payload: { ...fields, repository: this.toRest(), installation, sender: { login: sender } },
    };
  }

  /** The event for a branch that has moved from `before`, or is new. Only workflows get it. */
  pushEvent(branch: string, before = '0'.repeat(40)) {
    const payload = {
      ref: `refs/heads/${branch}`,
      before,
      after: this.tip(branch),
      repository: { ...this.toRest(), default_branch: 'main' },
    };
    return { name: 'push', payload };
  }

  /** Puts the files in the merge queue of `main`. */
  mergeGroup(files: Files) {
    const base = this.tip('main');
    const head = this.git.commit('gh-readonly-queue/main/group', base, files, 'Merge');
    const group = { head_sha: head, base_sha: base, base_ref: 'refs/heads/main' };
    return { head, event: this.event('merge_group', { action: 'checks_requested', merge_group: group }) };
  }

  /** A comment in the conversation of a pull request by `contributor`, or of an issue if there is none of that number. */
  commentEvent(number: number, body: string, sender = 'contributor') {
    const issue = { number, user: { login: 'contributor' }, pull_request: this.pulls[number - 1] && {} };
    return this.event('issue_comment', { action: 'created', issue, comment: { body } }, sender);
  }

  /** These three name no pull request, as for a fork. */
  rerunEvent(run: CheckRun) {
    return this.event('check_run', { action: 'rerequested', check_run: { ...run.toRest(), pull_requests: [] } });
  }

  rerunAllEvent(head: string) {
    return this.event('check_suite', { action: 'rerequested', check_suite: { head_sha: head, pull_requests: [] } });
  }

  clickEvent(run: CheckRun, sender?: string) {
    const fields = {
      check_run: { ...run.toRest(), pull_requests: [] },
      requested_action: { identifier: run.actions[0].identifier },
    };
    return this.event('check_run', { action: 'requested_action', ...fields }, sender);
  }

  toRest() {
    const [login, name] = this.fullName.split('/');
    return { id: this.id, name, full_name: this.fullName, owner: { login } };
  }
}

function diffEntry({ status, path, formerPath, sha, formerSha, patch }: FileDiff) {
  const changes = patch?.match(/\n[+-]/g)?.length ?? 0;
  const fits = changes <= LARGEST_PATCH.lines && (patch?.length ?? 0) <= LARGEST_PATCH.bytes;
  const isModeOnly = status === 'M' && sha === formerSha;
  return {
    filename: path,
    status: STATUSES[status],
    sha: isModeOnly ? null : status === 'D' ? formerSha : sha,
    changes,
    patch: fits ? patch : undefined,
    previous_filename: status === 'R' ? formerPath : undefined,
  };
}
