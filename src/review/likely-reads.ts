import { isInstalled } from '../config/file-selection.js';
import { configPathsFor } from '../config/load.js';
import { BASELINE_PATH } from './baseline.js';

/** What a review will probably read. Only its configuration can tell for sure, and reading that takes time. */
export interface LikelyReads {
  readonly config: readonly string[];
  readonly code: readonly string[];
}

const PHP_FILE = /(?<!\.blade)\.(?:php|inc|phtml)$/;

/** `touched` has both names of a file that was renamed. */
export function likelyReads(touched: readonly string[]): LikelyReads {
  return {
    config: [BASELINE_PATH, ...configPathsFor(touched)],
    code: touched.filter((path) => PHP_FILE.test(path) && !isInstalled(path)),
  };
}
