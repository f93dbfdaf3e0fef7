import type { AllowedChange } from '../../text/language.js';
import type { PhpFile } from '../php-file.js';
import { Rewrites } from './canonical-form.js';
import { areEquivalent } from './compare.js';
import { EQUIVALENCES } from './equivalences/index.js';
import { SAFEGUARDS } from './safeguards/index.js';

const ALL_REWRITES = new Rewrites(Object.values(EQUIVALENCES));
const ALL_SAFEGUARDS = Object.values(SAFEGUARDS);

/** The proof of a fix. */
export function sameMeaning(before: PhpFile, after: PhpFile, allowed: ReadonlySet<AllowedChange>): boolean {
  return (
    ALL_SAFEGUARDS.every((holds) => holds(before, after, allowed)) &&
    areEquivalent(before, after, allowed, ALL_REWRITES)
  );
}
