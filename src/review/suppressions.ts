import type { Source, Span } from '../text/source.js';
import { baseLineOf, type Run } from './diff.js';
import { keyOf } from './line-keys.js';
import type { FileSide } from './file-side.js';
import { add, take, type Tally } from './tally.js';

const LONGEST_TEXT = 200;

export interface AddedSuppression {
  readonly line: number;
  readonly text: string;
}

/** A comment whose line was only moved or re-indented is not added. */
export function addedSuppressions(
  suppressions: readonly Span[],
  { source, lines }: FileSide,
  runs: readonly Run[],
  deletedKeys: readonly string[],
): AddedSuppression[] {
  const deleted: Tally = new Map();
  if (suppressions.length > 0) for (const key of deletedKeys) add(deleted, key);
  return suppressions.flatMap((span) => {
    const { first, last } = lines.rangeOf(span);
    const added = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
      (line) =>
        baseLineOf(runs, 'head', line) === undefined &&
        !take(deleted, keyOf(lines.textOf({ first: line, last: line }))),
    );
    return added.length > 0 ? [{ line: added[0], text: textOf(span, source) }] : [];
  });
}

/** The mark that exempts a whole file, unless the merge base has it too. */
export function addedExemption(mark: Span, source: Source, base: Uint8Array | undefined): AddedSuppression[] {
  const bytes = source.withText(source.text.slice(mark.start, mark.end)).encode();
  const isOld = base && Buffer.from(base.buffer, base.byteOffset, base.byteLength).includes(bytes);
  return isOld ? [] : [{ line: source.lineAt(mark.start), text: textOf(mark, source) }];
}

function textOf({ start, end }: Span, source: Source): string {
  return source.text.slice(start, end).replace(/\s+/g, ' ').trim().slice(0, LONGEST_TEXT);
}
