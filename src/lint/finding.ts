import type { Edit } from '../text/edits.js';
import type { Source, Span } from '../text/source.js';

export type Severity = 'error' | 'warning';

/** Lines and columns count from 1, as `Source` counts them; `endColumn` is exclusive. */
export interface Finding extends Span {
  readonly rule: string;
  readonly severity: Severity;
  /** What is wrong and what to do. Code stands between backticks, and may be the user's. */
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** What other linters call the fault: the codes of PHP_CodeSniffer for that line, and the names of fixers. */
  readonly codes: readonly string[];
  /** About the file's name or place, not its text. It stands on line 1. */
  readonly aboutFile: boolean;
  /** The proven fix, sorted. Present only where proofs were asked for. */
  readonly edits?: readonly Edit[];
}

/** Findings under these names come from the engine: no preset switches them on or off. */
export const SYNTAX_RULE = 'syntax';
export const LIMIT_RULE = 'limit';
export const COMMENT_RULE = 'mistyped-comment';

export const ENGINE_RULES: Readonly<Record<string, string>> = {
  [SYNTAX_RULE]: 'The file must be valid in its language. One that is not gets this finding and no other.',
  [LIMIT_RULE]: 'The file is too large, too deeply nested or too slow to be checked, or has too many findings.',
  [COMMENT_RULE]: 'A comment for the linter has a typo, and so does not do what it says. This is always a warning.',
};

/** After such a finding no rule has seen the file. */
export function stopsLinting({ rule }: Finding): boolean {
  return rule === SYNTAX_RULE || rule === LIMIT_RULE;
}

export function findingAt(
  source: Source,
  { start, end }: Span,
  rule: string,
  severity: Severity,
  message: string,
  codes: readonly string[] = [],
  aboutFile: boolean = false,
): Finding {
  const line = source.lineAt(start);
  // A span that ends with a line break does not reach into the next line.
  const endLine = end <= source.lineEnd(line) ? line : source.lineAt(end - 1);
  const column = source.columnAt(start, line);
  const endColumn = source.columnAt(Math.max(start, Math.min(end, source.lineEnd(endLine))), endLine);
  return { rule, severity, message, start, end, line, column, endLine, endColumn, codes, aboutFile, edits: undefined };
}
