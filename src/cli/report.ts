import type { Unsupported, ReviewSettings } from '../config/config.js';
import type { ExitStatus } from './command.js';
import type { Format, Totals } from './formats/format.js';
import type { PrintedFile } from './formats/printed-file.js';
import { RuleCounts } from './formats/rule-counts.js';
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
  private separator = '';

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
      byRule: new RuleCounts(),
      paths: [],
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

  async add({ path, text, counts, anyFixable }: PrintedFile): Promise<void> {
    const { totals } = this;
    totals.files++;
    totals.anyFixable ||= anyFixable;
    totals.byRule.add(counts);
    if (counts.size > 0) totals.paths.push(path);
    for (const { errors, warnings } of counts.values()) {
      totals.errors += errors;
      totals.warnings += warnings;
    }
    await this.write(text && this.separator + text);
    if (text) this.separator = this.format.separator ?? '';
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
