import type { Unsupported } from '../../config/config.js';
import type { Finding } from '../../lint/finding.js';
import type { Source } from '../../text/source.js';
import type { RuleCounts } from './rule-counts.js';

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
  readonly byRule: RuleCounts;
  /** The files with findings. */
  readonly paths: string[];
}

/** All that decides how a file's findings are printed. Plain data, so that it can cross threads. */
export interface FormatChoice {
  readonly name: string;
  readonly colour: boolean;
  /** The terminal's, in columns. */
  readonly width: number | undefined;
}

/** A report is written file by file, so that half a million findings are never in memory at once. */
export interface Format {
  /** Whether it shows each finding's fix, or that there is one. Proving them takes time. */
  readonly showsFixes: boolean;
  readonly opening: string;
  /** Stands between the texts of two files, if neither is empty. */
  readonly separator?: string;
  /** Called for files without findings too. It remembers nothing, since any thread may print any file. */
  file(file: CheckedFile): string;
  closing(totals: Totals): string;
  /** How another thread gets the same format. Undefined for one that prints nothing of a file. */
  readonly choice?: FormatChoice;
}

/** For runs whose output is the code itself. */
export const SILENT: Format = { showsFixes: false, opening: '', file: () => '', closing: () => '' };

/** A file's part of a JSON array. */
export const arrayItems = (items: readonly string[]): string => (items.length === 0 ? '' : `\n${items.join(',\n')}`);
