/** A permission or an event that the App asks GitHub for. */
export interface AppAccess {
  readonly name: string;
  /** As the App's settings page calls it. */
  readonly label: string;
  readonly purpose: string;
  /** Reviews work without it. */
  readonly optional?: boolean;
}

export interface Permission extends AppAccess {
  readonly level: 'read' | 'write';
}

/** What each permission of app.yml is for. */
export const PERMISSIONS: readonly Permission[] = [
  { name: 'checks', level: 'write', label: 'Checks', purpose: 'the check run and its annotations' },
  { name: 'contents', level: 'read', label: 'Contents', purpose: 'reading code and configuration' },
  { name: 'issues', level: 'read', label: 'Issues', purpose: 'the comment `/linephant check`', optional: true },
  { name: 'merge_queues', level: 'read', label: 'Merge queues', purpose: 'the check in a merge queue' },
  { name: 'metadata', level: 'read', label: 'Metadata', purpose: 'the names of repositories' },
  { name: 'pull_requests', level: 'write', label: 'Pull requests', purpose: 'review comments' },
];

/** The operator's choice. */
export const FIX_ALL: Permission = {
  name: 'contents',
  level: 'write',
  label: 'Contents',
  purpose: 'Fix all and resolved threads',
  optional: true,
};

/** `checks: write` subscribes to `check_run` and `check_suite` by itself. */
export const EVENTS: readonly AppAccess[] = [
  { name: 'pull_request', label: 'Pull request', purpose: 'reviews' },
  { name: 'merge_group', label: 'Merge group', purpose: 'the check in a merge queue' },
  { name: 'issue_comment', label: 'Issue comment', purpose: 'the comment `/linephant check`', optional: true },
];
