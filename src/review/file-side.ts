import type { Finding } from '../lint/finding.js';
import type { Source } from '../text/source.js';
import type { LineRange } from './change.js';
import { baseLineOf, isEmpty, type Run } from './diff.js';
import { firstReaching, GitLines } from './git-lines.js';
import { keyOf, LineKeys } from './line-keys.js';

const LONGEST_CODE = 60;
const WHOLE_FILE = { wording: '', occurrence: 1 };

/** A finding with what it takes to know it again on the other side of a change. */
export interface LocatedFinding {
  readonly finding: Finding;
  readonly lines: LineRange;
  /** The index of the first run of changed lines that it touches. */
  readonly run: number | undefined;
  /** Where the merge base has its first line, unless that line changed. */
  readonly baseLine: number | undefined;
  /** The key of the code that it marks. */
  readonly code: string;
  /** The keys of its line, and of the nearest distinctive lines. */
  readonly key: string;
  readonly above: string;
  readonly below: string;
  /** What its fingerprint goes by. */
  readonly place: ReturnType<LineKeys['placeOf']>;
}

/** A file on one side of a change. */
export class FileSide {
  readonly lines: GitLines;
  readonly keys: LineKeys;

  constructor(
    readonly source: Source,
    private readonly name: keyof Run,
    private readonly runs: readonly Run[],
    /** The runs that only delete blank lines. */
    private readonly closedGaps: ReadonlySet<number> = new Set(),
  ) {
    this.lines = new GitLines(source.text);
    this.keys = new LineKeys(source);
  }

  /** The first run that has one of a finding's lines, or whose lines on the other side would stand within it. */
  runTouchedBy(finding: Finding): number | undefined {
    if (finding.aboutFile) return undefined;
    const { first, last } = this.lines.rangeOf(finding);
    const { runs, name } = this;
    for (let index = firstReaching(runs, first - 1, (run) => run[name].last); index < runs.length; index++) {
      const range = runs[index][name];
      if (range.first > last + 1) break;
      if (isEmpty(range) ? this.reachesGap(finding, index) : range.last >= first && range.first <= last) return index;
    }
    return undefined;
  }

  baseLineOf(finding: Finding): number | undefined {
    if (finding.aboutFile) return 0;
    const line = this.lines.lineAt(finding.start);
    return baseLineOf(this.runs, this.name, line);
  }

  locate(finding: Finding): LocatedFinding {
    const { start, end, line } = finding;
    return {
      finding,
      lines: this.lines.rangeOf(finding),
      run: this.runTouchedBy(finding),
      baseLine: this.baseLineOf(finding),
      code: keyOf(this.source.text.slice(start, Math.min(end, start + LONGEST_CODE))),
      key: this.keys.of(finding),
      above: this.keys.beside(line, -1),
      below: this.keys.beside(line, 1),
      place: this.name === 'head' && !finding.aboutFile ? this.keys.placeOf(line) : WHOLE_FILE,
    };
  }

  /** A missing blank line can only be reported beside its place, so there the neighbouring lines count too. */
  private reachesGap({ start, end }: Finding, index: number): boolean {
    const place = this.lines.start(this.runs[index][this.name].first);
    return this.closedGaps.has(index) || (start < place && place <= end) || (start === place && end === place);
  }
}
