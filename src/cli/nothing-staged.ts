import type { WorkTree } from '../git/work-tree.js';
import type { Change } from '../review/change.js';
import { fixOnDiskFor, MOST_PATHS } from './advice.js';
import { note } from './output.js';
import type { Request } from './selection.js';

/** A blocked `git commit -a` leaves nothing staged, and "No findings" would then mislead. */
export async function noteIfNothingStaged(request: Request, workTree: WorkTree, change: Change): Promise<void> {
  if (!request.staged || change.files.length > 0 || change.otherParents?.length) return;
  const edited = await (await import('../git/change.js')).unstagedPaths(workTree);
  const named = request.paths.length > 0 ? new Set(await workTree.expand(request.paths)) : undefined;
  const paths = edited.filter((path) => named?.has(path) ?? true);
  if (paths.length === 0) return note('Nothing is staged.');
  const how =
    paths.length > MOST_PATHS
      ? 'Stage your changes with `git add` first.'
      : `To fix what is new in your unstaged changes, run \`${(await fixOnDiskFor(request))(paths)}\`.`;
  note(`Nothing is staged. ${how}`);
}
