import type { AllowedChange } from '../../../text/language.js';
import type { PhpFile } from '../../php-file.js';

/** In any order, since a comment moves with the import that it explains. */
export function keepsComments(before: PhpFile, after: PhpFile, allowed: ReadonlySet<AllowedChange>): boolean {
  if (allowed.has('comments')) return true;
  const [old, fixed] = [before, after].map((php) =>
    php.comments().map(({ start, end }) => php.source.text.slice(start, end)),
  );
  if (old.length !== fixed.length) return false;
  const differs = old.map((text, index) => text !== fixed[index]);
  const essence = (texts: string[]): string =>
    texts
      .filter((_, index) => differs[index])
      .map((text) =>
        text
          .split(/\r\n?|\n/)
          .map(trimLayout)
          .join('\n'),
      )
      .sort()
      .join('\0');
  return essence(old) === essence(fixed);
}

/** `trim` would also take the byte A0, which ends many characters of a file read as Latin-1. */
const trimLayout = (line: string): string => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
