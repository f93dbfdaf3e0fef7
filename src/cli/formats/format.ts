import type { Unsupported } from '../../config/config.js';
import type { Finding } from '../../lint/finding.js';
import type { Source } from '../../text/source.js';

export interface CheckedFile {
  readonly path: string;
  readonly source: Source;
  readonly findings: readonly Finding[];
}

export interface Totals extends Pick<Unsupported, 'unsupported' | 'missingStandards' | 'phpcsWouldHelp'> {
  files: number;
  errors: number;
  warnings: number;
  /** Old findings that were left alone. */
  old: number;
  anyFixable: boolean;
}

/** A report is written file by file, so that half a million findings are never in memory at once. */
export interface Format {
  /** Whether it shows each finding's fix, or that there is one. Proving them takes time. */
  readonly showsFixes: boolean;
  readonly opening: string;
  /** Called for files without findings too. */
  file(file: CheckedFile): string;
  closing(totals: Totals): string;
}

/** Joins the items of a JSON array that is written in pieces. */
export function arrayWriter(): (items: readonly string[]) => string {
  let separator = '\n';
  return (items) => {
    if (items.length === 0) return '';
    const text = separator + items.join(',\n');
    separator = ',\n';
    return text;
  };
}
