// A token lasts an hour and keeps the permissions that it was made with. A note tells every process to get a new one.
import type { GitHubApp } from '../github/app.js';
import type { Queue } from '../jobs/queue.js';

export function recordGrant(queue: Pick<Queue, 'writeNote'>, installation: number, delivery: string): Promise<void> {
  return queue.writeNote(noteFor(installation), delivery);
}

export async function applyGrant(queue: Pick<Queue, 'readNote'>, app: GitHubApp, installation: number): Promise<void> {
  const grant = await queue.readNote(noteFor(installation));
  if (grant !== undefined) await app.refreshTokenFor(installation, grant);
}

function noteFor(installation: number): string {
  return `grant:v1:${installation}`;
}
