import type { AsStored } from '../../git/line-ends.js';
import { WorkTree } from '../../git/work-tree.js';
import type { Finding } from '../../lint/finding.js';
import { isAboutFolder, oncePerFolder } from '../../lint/folder-findings.js';
import { RuleCrash } from '../../lint/rule-crash.js';
import { treeOf } from '../../lint/tree.js';
import { type Baseline, BASELINE_PATH, readBaseline } from '../../review/baseline.js';
import { Source } from '../../text/source.js';
import { NO_ADVICE } from '../advice.js';
import { type CheckedFile, type Format, type FormatChoice, SILENT } from '../formats/format.js';
import { formatFor } from '../formats/index.js';
import { type PrintedFile, printFile } from '../formats/printed-file.js';
import type { SelectedFiles } from '../selection.js';

/** What a thread needs to check or fix any file of a run. Plain data. */
export interface Setup extends Pick<SelectedFiles, 'files' | 'repository' | 'input'> {
  readonly root: string;
  /** The baseline by its path, if there is one. */
  readonly baseline: Readonly<Record<string, Uint8Array>>;
  readonly format: FormatChoice | undefined;
}

export interface Printed extends PrintedFile {
  /** How many findings the baseline lists. */
  readonly old: number;
}

/** Findings that only the main thread can print. */
export interface Unprinted {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly findings: readonly Finding[];
}

export interface Failure {
  readonly path: string;
  readonly failure: string;
  /** Of a rule that crashed. */
  readonly stack: string | undefined;
}

export async function setupFor(selected: SelectedFiles, format: Format): Promise<Setup> {
  const { files, repository, input, workTree, configTree } = selected;
  const baseline = Object.fromEntries(await configTree.read([BASELINE_PATH]));
  return { files, repository, input, root: workTree.root, baseline, format: format.choice };
}

export function failureOf(path: string, error: unknown): Failure {
  return { path, failure: (error as Error).message, stack: error instanceof RuleCrash ? error.stack : undefined };
}

/** How `check` and `fix` read a file and print its findings. Each thread has its own. */
export class FileAccess {
  readonly asStored: AsStored;
  readonly format: Format;
  /** Among the findings that this thread has printed. */
  anyFixable = false;
  private readonly workTree: WorkTree;
  private readonly isFirstInFolder = oncePerFolder();

  private constructor(
    private readonly setup: Setup,
    readonly baseline: Baseline,
  ) {
    this.workTree = new WorkTree(setup.root);
    this.asStored = this.workTree.asStored(setup.files.map(({ path }) => path));
    this.format = setup.format ? formatFor(setup.format, { fix: NO_ADVICE }) : SILENT;
  }

  /** @throws ConfigError */
  static async open(setup: Setup): Promise<FileAccess> {
    return new FileAccess(setup, await readBaseline(treeOf(setup.baseline)));
  }

  read(path: string): Uint8Array {
    return this.setup.input ?? this.workTree.readFile(path);
  }

  /** Whether a finding about a folder is shown depends on the files before, which only the main thread sees in order. */
  printOrDefer(file: CheckedFile): Printed | Unprinted {
    const { path, source, findings } = file;
    return findings.some(isAboutFolder) ? { path, bytes: source.encode(), findings } : this.print(file);
  }

  printDeferred(file: Printed | Unprinted): Printed {
    return 'findings' in file ? this.print({ ...file, source: Source.decode(file.bytes) }) : file;
  }

  private print({ path, source, findings }: CheckedFile): Printed {
    const unlisted = this.baseline.unlisted(path, source, findings);
    const printed = printFile(this.format, { path, source, findings: unlisted.filter(this.isFirstInFolder) });
    this.anyFixable ||= printed.anyFixable;
    return { ...printed, old: findings.length - unlisted.length };
  }
}
