import type { AllowedChange } from '../../../text/language.js';
import type { PhpFile } from '../../php-file.js';
import { keepsAnnotations } from './annotations.js';
import { keepsAssertions } from './assertions.js';
import { keepsComments } from './comments.js';
import { addsNoFlexibleHeredoc, addsNoRemovedSyntax, keepsReading, needsNoNewerPhp } from './portability.js';

/** A condition that every fix must meet, besides giving equivalent code. */
export type Safeguard = (before: PhpFile, after: PhpFile, allowed: ReadonlySet<AllowedChange>) => boolean;

/** PHP prints it. */
const keepsByteOrderMark: Safeguard = (before, after, allowed) =>
  allowed.has('file-edges') || before.source.bomLength === after.source.bomLength;

/** Each has examples under its name in test/php/safeguards.test.ts. */
export const SAFEGUARDS = {
  keepsByteOrderMark,
  keepsComments,
  keepsAnnotations,
  keepsAssertions,
  keepsReading,
  addsNoFlexibleHeredoc,
  addsNoRemovedSyntax,
  needsNoNewerPhp,
} satisfies Record<string, Safeguard>;
