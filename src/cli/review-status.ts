import type { Review } from '../review/review.js';
import type { ExitStatus } from './command.js';

/** @throws where what went unchecked fails the run. */
export function exitStatusOf({ verdict, unchecked }: Review): ExitStatus {
  const failed = unchecked.find(({ isExternal }) => isExternal);
  if (failed) throw new Error(`Not everything was checked. ${failed.path}: ${failed.reason}`);
  if (verdict !== 'failure') return 0;
  if (unchecked.length > 0) throw new Error(`Not everything was checked. ${unchecked[0].reason}`);
  return 1;
}
