import type { Octokit } from '@octokit/rest';
import { plural } from '../../text/quote.js';
import { EVENTS, FIX_ALL, PERMISSIONS, type AppAccess, type Permission } from '../app-access.js';
import type { Grants, RegisteredApp } from './identity.js';
import { note, ok, orOk, problem, type Result } from './result.js';

const LEVELS = ['read', 'write', 'admin'];
const LEVEL_LABELS = { read: 'Read-only', write: 'Read and write' };
const MOST_NAMES = 5;

const permits = ({ permissions }: Grants, { name, level }: Permission): boolean =>
  LEVELS.indexOf(permissions[name] ?? '') >= LEVELS.indexOf(level);

function lacking({ optional, purpose }: AppAccess, what: string, remedy: string): Result {
  return optional
    ? note(`The App lacks ${what}, which it needs only for ${purpose}. To have that, ${remedy}`)
    : problem(`The App lacks ${what}, which it needs for ${purpose}: ${remedy}`);
}

export function checkPermissions(app: RegisteredApp): Result[] {
  const missing = PERMISSIONS.filter((permission) => !permits(app, permission));
  const results = missing.map((permission) => {
    const { name, level, label } = permission;
    const remedy = `set "${label}" to "${LEVEL_LABELS[level]}" at ${app.settingsPage}/permissions`;
    return lacking(permission, `\`${name}: ${level}\``, remedy);
  });
  if (missing.some(({ optional }) => !optional)) return results;
  const fixAll = permits(app, FIX_ALL) ? 'on' : 'off: it needs `contents: write`, which lets the App push';
  return [ok(`The App has the permissions for reviews. Fix all is ${fixAll}.`), ...results];
}

export function checkEvents({ events, settingsPage }: RegisteredApp): Result[] {
  const results = EVENTS.filter(({ name }) => !events.includes(name)).map((event) =>
    lacking(event, `the event \`${event.name}\``, `subscribe to "${event.label}" at ${settingsPage}/permissions`),
  );
  return orOk(results, 'The App subscribes to the events that it needs.');
}

/** An installation keeps its old permissions and events until its owner accepts the new ones. */
export async function checkInstallations(octokit: Octokit, app: RegisteredApp): Promise<Result[]> {
  const installations = await octokit.paginate('GET /app/installations', { per_page: 100 });
  if (installations.length === 0) {
    return [problem(`The App is installed nowhere. Install it at ${app.publicPage}/installations/new`)];
  }
  type Installation = (typeof installations)[number];
  const names = (some: readonly Installation[]): string => {
    const shown = some.slice(0, MOST_NAMES).map(({ id, account }) => account?.login ?? `installation ${id}`);
    return shown.join(', ') + (some.length > MOST_NAMES ? ` and ${some.length - MOST_NAMES} more` : '');
  };
  const pending = (installation: Installation): AppAccess[] => [
    ...[...PERMISSIONS, FIX_ALL].filter((each) => permits(app, each) && !permits(installation, each)),
    ...EVENTS.filter(({ name }) => app.events.includes(name) && !installation.events.includes(name)),
  ];

  const active = installations.filter((installation) => !installation.suspended_at);
  const suspended = installations.filter((installation) => installation.suspended_at);
  const results = [ok(`The App is installed on ${plural(installations.length, 'account')}: ${names(installations)}.`)];
  if (suspended.length > 0) {
    const text = `The App is suspended on ${names(suspended)}, and reviews nothing there until that is lifted.`;
    results.push(active.length > 0 ? note(text) : problem(text));
  }
  const behind = active.filter((installation) => pending(installation).length > 0);
  const broken = new Set(behind.filter((installation) => pending(installation).some(({ optional }) => !optional)));
  for (const [group, level] of [
    [[...broken], problem],
    [behind.filter((installation) => !broken.has(installation)), note],
  ] as const) {
    if (group.length === 0) continue;
    const purposes = [...new Set(group.flatMap(pending).map(({ purpose }) => purpose))].join('; ');
    results.push(
      level(
        `An owner of ${names(group)} has yet to accept the App's new permissions, for: ${purposes}. The request is at ${group[0].html_url}`,
      ),
    );
  }
  return results;
}
