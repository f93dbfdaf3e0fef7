import type { Remote } from '../client.js';
import { isRefusal } from '../faults.js';

export async function mayPush({ octokit, repository }: Remote, username: string): Promise<boolean> {
  try {
    const { data } = await octokit.rest.repos.getCollaboratorPermissionLevel({ ...repository, username });
    return ['admin', 'maintain', 'write'].includes(data.permission);
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}
