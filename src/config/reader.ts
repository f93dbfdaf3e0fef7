import type { RuleOrigin } from './config.js';
import type { Guide } from './parts.js';
import type { PathTest } from './patterns.js';

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** Reads the first of some files that exists. */
export type FileReader = (paths: readonly string[]) => Promise<TextFile | undefined>;

/** What another tool's configuration file asks for. All paths start at the root of the repository. */
export interface ToolConfig extends Guide {
  /** Whether it names the file or its folder as one to check. Paths on a command line replace that list. */
  readonly lists: PathTest;
  readonly excludes: PathTest;
  /** The extensions of PHP files, if it states them. */
  readonly extensions: readonly string[] | undefined;
  /** For a tool that tells PHP files by more than their extension. */
  readonly readsAsPhp?: PathTest;
  readonly phpVersion: number | undefined;
  /** Each standard, sniff or setting that it asks for and linephant does not check. */
  readonly unsupported: readonly string[];
  /** The whole standards among those. */
  readonly missingStandards: readonly string[];
  /** Its rules cannot be known, and it has none. `notices` say why. */
  readonly isUnknown?: boolean;
  /** Warnings about the file, in whole sentences. */
  readonly notices?: readonly string[];
  /** Where it asks for a rule. `codes` are the tool's own names for a finding, if known. */
  originOf(rule: string, codes: readonly string[]): RuleOrigin;
}

/** One tool's configuration format. */
export interface ConfigReader {
  readonly tool: string;
  /** In the order in which the tool looks for them in a folder. */
  readonly fileNames: readonly string[];
  /** For a file that has other uses too: whether this one configures the tool. */
  applies?(text: string): boolean;
  /**
   * Absent for a format that is only named as unsupported.
   * @throws ConfigError
   */
  read?(file: TextFile, readFirst: FileReader): Promise<ToolConfig>;
}
