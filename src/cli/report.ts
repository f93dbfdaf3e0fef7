import type { Unsupported, ReviewSettings } from '../config/config.js';
import { isExternal } from '../review/external/linter.js';
import type { ExitStatus } from './command.js';
import type { CheckedFile, Format, Totals } from './formats/format.js';
import { note, Output } from './output.js';
import { Progress } from './progress.js';
import { isOutputTerminal } from './streams.js';

/** Writes the findings of a run as they come, and gives its exit status. */
export class Report {
  readonly totals: Totals;
  readonly output = new Output();
  private readonly progress: Progress;
  private readonly failures: string[];
  private opening: string;

  constructor(
    private readonly format: Format,
    private readonly failOn: ReviewSettings['failOn'],
    fileCount: number,
    { unsupported, missingStandards, phpcsWouldHelp, problems = [] }: Unsupported & { problems?: readonly string[] },
  ) {
    this.totals = {
      files: 0,
      errors: 0,
      warnings: 0,
      old: 0,
      anyFixable: false,
      unsupported,
      missingStandards,
      phpcsWouldHelp,
    };
    this.failures = [...problems];
    this.progress = new Progress(fileCount);
    this.opening = format.opening;
  }

  get fails(): boolean {
    const { errors, warnings } = this.totals;
    return this.failOn !== 'never' && errors + (this.failOn === 'warning' ? warnings : 0) > 0;
  }

  /** Nobody reads on, and the status is settled. */
  get isOver(): boolean {
    return this.output.closed && this.fails;
  }

  async add(file: CheckedFile): Promise<void> {
    const { totals } = this;
    totals.files++;
    for (const { rule, severity, edits } of file.findings) {
      totals[severity === 'error' ? 'errors' : 'warnings']++;
      // `linephant fix` does not run another program.
      if (edits && !isExternal({ rule })) totals.anyFixable = true;
    }
    await this.write(this.format.file(file));
    this.progress.advance();
  }

  /** The other files are still worked on, but the run cannot pass. */
  addFailure(path: string | undefined, reason: string): void {
    this.failures.push(path === undefined || reason.startsWith(path) ? reason : `${path}: ${reason}`);
  }

  /** @throws where something could not be done. */
  async end(): Promise<ExitStatus> {
    this.progress.clear();
    const isMisleading = this.failures.length > 0 && this.format.opening === '';
    await this.write(isMisleading ? '' : this.format.closing(this.totals));
    await this.output.flush();
    const last = this.failures.pop();
    this.failures.forEach(note);
    if (last !== undefined) throw new Error(last);
    return this.fails ? 1 : 0;
  }

  private async write(text: string): Promise<void> {
    const isWatched = text !== '' && isOutputTerminal();
    if (isWatched) this.progress.clear();
    await this.output.write(this.opening + text);
    this.opening = '';
    if (isWatched) await this.output.flush();
  }
}
