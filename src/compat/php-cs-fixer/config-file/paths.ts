import { fromRoot } from '../finder.js';
import { ROOT } from '../../../config/folders.js';
import { WrongValue } from './values.js';

/** Where the repository lies for `__DIR__`. No text that is written out can be taken for it. */
const ABSOLUTE_ROOT = '/\0repository';

export const absolute = (path: string): string => (path === ROOT ? ABSOLUTE_ROOT : `${ABSOLUTE_ROOT}/${path}`);

/** A relative path starts at `home`. Throws for one outside the repository. */
export function repositoryPath(path: string, home: string): string {
  const isAbsolute = `${path}/`.startsWith(`${ABSOLUTE_ROOT}/`);
  const found = isAbsolute ? fromRoot(ROOT, `.${path.slice(ABSOLUTE_ROOT.length)}`) : fromRoot(home, path);
  if (found === undefined || /\p{Cc}/u.test(found)) throw new WrongValue();
  return found;
}
