import type { Context } from 'probot';
import { CHECK_NAME, FIX_ALL_ACTION, parseCheckId } from './check-id.js';
import type { RepositoryOrigin, GitHubTask, TaskOrigin } from './task.js';

const PERMISSIONS_ACCEPTED = 'new_permissions_accepted';
const ACTIONS = {
  pull_request: ['opened', 'synchronize', 'reopened', 'ready_for_review', 'edited'],
  merge_group: ['checks_requested'],
  check_run: ['rerequested', 'requested_action'],
  check_suite: ['rerequested'],
  issue_comment: ['created'],
  installation: ['created', 'unsuspend', PERMISSIONS_ACCEPTED],
  installation_repositories: ['added'],
};
/** It must open the comment, so that quoting it or explaining it runs nothing. */
const CHECK_COMMAND = /^\s*\/linephant[ \t]+check[ \t]*(?:[\r\n]|$)/i;

type EventName = keyof typeof ACTIONS;
type Payload<Event extends EventName> = Context<Event>['payload'];

/** As much as can be told without the payload. */
export function mayAskForWork(event: string, action: string | null | undefined): boolean {
  return Object.entries(ACTIONS).some(([name, actions]) => name === event && actions.includes(action ?? ''));
}

/** The installation that has just granted the App more permissions, if that is what the event says. */
export function grantingInstallation(event: string, payload: unknown): number | undefined {
  const { action, installation } = payload as Payload<'installation'>;
  return event === 'installation' && action === PERMISSIONS_ACCEPTED ? installation.id : undefined;
}

/** Undefined for an event that asks for nothing. */
export function taskFor(event: string, payload: unknown, delivery: string): GitHubTask | undefined {
  const { action, installation, repository } = payload as Partial<Payload<'check_suite'>>;
  if (!mayAskForWork(event, action) || !installation) return undefined;
  const origin: TaskOrigin = { version: 1, delivery, happenedAt: 0, installation: installation.id };
  if (event.startsWith('installation')) return installationTask(payload as Payload<'installation'>, origin);
  if (!repository) return undefined;
  return repositoryTask(event, payload, { ...origin, owner: repository.owner.login, repo: repository.name });
}

function installationTask(
  payload: Payload<'installation' | 'installation_repositories'>,
  origin: TaskOrigin,
): GitHubTask | undefined {
  if (payload.action === PERMISSIONS_ACCEPTED) return undefined;
  const gained = 'repositories_added' in payload ? payload.repositories_added : payload.repositories;
  return { ...origin, kind: 'installation', repositories: (gained ?? []).map(({ full_name: name }) => name) };
}

function repositoryTask(event: string, payload: unknown, origin: RepositoryOrigin): GitHubTask | undefined {
  switch (event as EventName) {
    case 'pull_request':
      return pullRequestTask(payload as Payload<'pull_request'>, origin);
    case 'merge_group': {
      const { head_sha: head, base_sha: base } = (payload as Payload<'merge_group'>).merge_group;
      return { ...origin, kind: 'merge-group', head, base };
    }
    case 'check_run':
      return checkRunTask(payload as Payload<'check_run'>, origin);
    case 'check_suite':
      return { ...origin, kind: 'rerun', head: (payload as Payload<'check_suite'>).check_suite.head_sha };
    case 'issue_comment':
      return commandTask(payload as Payload<'issue_comment'>, origin);
    default:
      return undefined;
  }
}

function pullRequestTask(payload: Payload<'pull_request'>, origin: RepositoryOrigin): GitHubTask | undefined {
  if (payload.action === 'edited' && !payload.changes?.base) return undefined;
  const { number, head, base, updated_at: updatedAt } = payload.pull_request;
  return {
    ...origin,
    kind: 'pull-request',
    number,
    head: head.sha,
    happenedAt: Date.parse(updatedAt) || 0,
    baseRef: base?.ref,
    baseSha: base?.sha,
    retargeted: payload.action === 'edited' || undefined,
  };
}

function checkRunTask(payload: Payload<'check_run'>, origin: RepositoryOrigin): GitHubTask | undefined {
  const { name, head_sha: head, external_id: id } = payload.check_run;
  if (name !== CHECK_NAME) return undefined;
  const subject = parseCheckId(id)?.subject;
  if (payload.action === 'rerequested') {
    return subject ? { ...origin, ...subject, head, rerun: true } : { ...origin, kind: 'rerun', head };
  }
  const isFixAll = payload.action === 'requested_action' && payload.requested_action?.identifier === FIX_ALL_ACTION;
  if (!isFixAll || subject?.kind !== 'pull-request') return undefined;
  return { ...origin, kind: 'fix-all', number: subject.number, head, sender: payload.sender.login };
}

function commandTask(
  { issue, comment, sender }: Payload<'issue_comment'>,
  origin: RepositoryOrigin,
): GitHubTask | undefined {
  if (!issue.pull_request || !CHECK_COMMAND.test(comment.body)) return undefined;
  const isAuthor = sender.login === issue.user?.login;
  return { ...origin, kind: 'command', number: issue.number, sender: sender.login, isAuthor };
}
