import type { Config } from '../../config/config.js';
import type { Finding, Severity } from '../../lint/finding.js';

/** A finding as another program states it. */
export interface ExternalFinding {
  /** Only letters, digits, `_`, `-` and at least one dot, so that no format has to escape it. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly line: number;
  /** In characters from 1, with tabs as wide as its report says. */
  readonly column: number;
  readonly fixable: boolean;
}

/** What the program says of one file, as plain data. */
export interface ExternalReport {
  readonly findings: readonly ExternalFinding[];
  /** 0 counts a tab as one character. */
  readonly tabWidth: number;
  /** Why the findings are not all there are, in whole sentences. */
  readonly failure?: string;
}

export interface ExternalFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The path whose configuration applies, if not its own: the name that a change gives it. */
  readonly laterPath?: string;
}

/** The one way in for the findings of another program. The command line may supply one; the App never does. */
export interface ExternalLinter {
  /**
   * By path. A file that its configuration leaves out has no report.
   * @throws where the program cannot be run, or its answer cannot be read.
   */
  check(files: readonly ExternalFile[], config: Config): Promise<Map<string, ExternalReport>>;
  /** By path, the files after its fixes for these codes. Nothing about them is proven. */
  fix(files: readonly ExternalFile[], codes: readonly string[], config: Config): Promise<Map<string, Uint8Array>>;
}

/** Such a finding has its code in the place of a rule's name, and no rule has a dot in its name. */
export const isExternal = ({ rule }: Pick<Finding, 'rule'>): boolean => rule.includes('.');

export const EXTERNAL_RULE = "A sniff of the project's own PHP_CodeSniffer.";
