import type { Edit } from '../text/edits.js';
import type { LineRange } from './change.js';
import { contains, firstReaching, union, type GitLines } from './git-lines.js';

/** Whole lines of the original, and where the text that replaces them stands now. */
export interface Rewrite extends LineRange {
  start: number;
  end: number;
}

/** Follows which lines of a file become what, through the rounds of a fix. Outside them the text is untouched. */
export class LineRewrites {
  /** Sorted and disjoint. */
  readonly all: Rewrite[] = [];

  constructor(private readonly original: GitLines) {}

  /** The original lines that some edits of the present text would change. */
  linesChangedBy(edits: readonly Edit[], text: string): LineRange {
    const { start, end, text: replacement } = edits[edits.length - 1];
    const startsLine = (offset: number): boolean => offset === 0 || text[offset - 1] === '\n';
    const sparesNextLine =
      end > start && startsLine(end) && (replacement ? replacement.endsWith('\n') : startsLine(start));
    return union(this.linesAt(edits[0].start), this.linesAt(sparesNextLine ? end - 1 : end));
  }

  has(lines: LineRange): boolean {
    const rewrite = this.all.at(this.indexReaching(lines.first));
    return rewrite !== undefined && contains(rewrite, lines);
  }

  /** The rewrite that overlaps the lines, else the nearest above, else the nearest below; all within bounds. */
  nearest(lines: LineRange, bounds: LineRange): Rewrite | undefined {
    const index = this.indexReaching(lines.first);
    const [above, next]: (Rewrite | undefined)[] = [this.all[index - 1], this.all[index]];
    const order = next && next.first <= lines.last ? [next] : [above, next];
    return order.find((rewrite) => rewrite && contains(bounds, rewrite));
  }

  /** Makes one rewrite of the lines and of those that they overlap, and gives its index. */
  cover(lines: LineRange): number {
    const from = this.indexReaching(lines.first);
    let to = from;
    while (to < this.all.length && this.all[to].first <= lines.last) to++;
    const { first, last } = this.all.slice(from, to).reduce<LineRange>(union, lines);
    const { start, end } = this.original.spanOf({ first, last });
    this.all.splice(from, to - from, { first, last, start: start + this.growth(from), end: end + this.growth(to) });
    return from;
  }

  /** The edits must be sorted, and lie within what is covered. */
  apply(edits: readonly Edit[]): void {
    let growth = 0;
    let next = 0;
    this.all.forEach((rewrite, index) => {
      const limit = this.all[index + 1]?.start ?? Infinity;
      rewrite.start += growth;
      for (; next < edits.length && edits[next].start < limit; next++) {
        growth += edits[next].text.length - (edits[next].end - edits[next].start);
      }
      rewrite.end += growth;
    });
  }

  private linesAt(offset: number): LineRange {
    const index = firstReaching(this.all, offset, (rewrite) => rewrite.end - 1);
    if (index < this.all.length && this.all[index].start <= offset) return this.all[index];
    const line = this.original.lineAt(offset - this.growth(index));
    return { first: line, last: line };
  }

  /** By how much the first `count` rewrites have lengthened the text. */
  private growth(count: number): number {
    return count === 0 ? 0 : this.all[count - 1].end - this.original.spanOf(this.all[count - 1]).end;
  }

  private indexReaching(line: number): number {
    return firstReaching(this.all, line, (rewrite) => rewrite.last);
  }
}
