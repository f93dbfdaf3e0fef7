import type { Unsupported, ReviewSettings, RuleOrigin } from '../config/config.js';
import type { Finding } from '../lint/finding.js';
import type { LineRange } from './change.js';
import type { IgnoreStep } from './ignore-hints.js';

export interface ReportedFinding extends Finding {
  readonly path: string;
  readonly lines: LineRange;
  /**
   * Unique in its review, and the same after a push that only shifts lines or edits other code. The same fault on lines
   * that read the same differs only in the number after the `-`.
   */
  readonly fingerprint: string;
  /** Its group's suggestion fixes it. */
  readonly isSuggested?: boolean;
  /** Where the configuration asks for its rule. */
  readonly origin?: RuleOrigin;
  /** The comments that silence it, if it stands in the diff. Empty where the file has no place for one. */
  readonly ignoreSteps?: readonly IgnoreStep[];
  /** The addresses in its message that the team wrote into its configuration. Only those may become links. */
  readonly links?: readonly string[];
}

/** Lines of the host's diff with no deleted row between them. One comment or suggestion can span them. */
export interface DiffBlock extends LineRange {
  /** Each line without its LF. */
  readonly texts: readonly string[];
}

/** The findings that share some lines, and so cannot have separate comments. Groups never overlap. */
export interface FindingGroup {
  readonly path: string;
  readonly lines: LineRange;
  readonly findings: readonly ReportedFinding[];
  /** Where the host's diff shows the lines. Without it no comment can stand there. */
  readonly block?: DiffBlock;
  /** What replaces `lines`, without line breaks. It is proven, and complete in itself. */
  readonly suggestion?: readonly string[];
}

/** Something that should have been checked and was not. */
export interface Unchecked {
  readonly path?: string;
  readonly reason: string;
  /** Another program failed. Whoever asked for it gets no pass, whatever `fail-on` says. */
  readonly isExternal?: boolean;
}

export type Verdict = 'success' | 'failure' | 'neutral';

/** All there is to say about a change, as plain data. */
export interface Review extends Unsupported {
  readonly verdict: Verdict;
  readonly settings: ReviewSettings;
  /** Each reported finding is in exactly one group. Sorted by path and line. */
  readonly groups: readonly FindingGroup[];
  readonly unchecked: readonly Unchecked[];
  readonly checkedFiles: number;
  /** Findings in the changed files that were left alone. */
  readonly oldFindings: number;
  readonly addedSuppressions: readonly { readonly path: string; readonly line: number; readonly text: string }[];
  /** For a repository with no configuration: the text of a `.github/linephant.yml` that fits its code. */
  readonly offeredConfig?: string;
  /** False where only syntax was checked, because the repository has no configuration and its code is not PSR-12. */
  readonly styleChecked?: boolean;
  /** Whose well-known style the code of such a repository is in, such as `WordPress`. */
  readonly styleName?: string;
  /** In such a repository, some files were checked by the ruleset of their package. */
  readonly packagesChecked?: boolean;
}
