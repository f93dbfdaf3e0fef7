import { linterFor } from '../config/linters.js';
import type { Finding } from '../lint/finding.js';
import type { RuleSet } from '../lint/rule-set.js';
import { NO_REPOSITORY } from '../lint/rule.js';
import { wasLinted, withExternal } from '../review/external/findings.js';
import { withExternalEdits } from '../review/external/fixes.js';
import type { ExternalFile, ExternalLinter, ExternalReport } from '../review/external/linter.js';
import type { Source } from '../text/source.js';
import type { SelectedFiles } from './selection.js';

interface DecodedFile {
  readonly path: string;
  readonly source: Source;
  readonly ruleSet: RuleSet;
}

/** What another program says of whole files. */
export class ExternalReports {
  private constructor(
    /** The selected files, less those that only that program might have read, and did not. */
    readonly files: SelectedFiles['files'],
    private readonly reports: ReadonlyMap<string, ExternalReport>,
    private readonly fixed: ReadonlyMap<string, Uint8Array>,
  ) {}

  static async of(selected: SelectedFiles, linter: ExternalLinter, wantsFixes: boolean): Promise<ExternalReports> {
    const { config, files } = selected;
    const contents = await readAll(selected);
    const reports = await linter.check(contents, config);
    const fixableIn = ({ path }: ExternalFile): string[] =>
      reports.get(path)?.findings.flatMap(({ code, fixable }) => (fixable ? code : [])) ?? [];
    const toFix = wantsFixes ? contents.filter((file) => fixableIn(file).length > 0) : [];
    const fixed = await linter.fix(toFix, toFix.flatMap(fixableIn), config);
    const read = files.filter(({ path }) => !config.skipOf(path) || reports.has(path));
    return new ExternalReports(read, reports, fixed);
  }

  /** Our findings with that program's, and why those are not complete. */
  async addTo(
    file: DecodedFile,
    ownFindings: readonly Finding[],
  ): Promise<{ findings: readonly Finding[]; failure?: string }> {
    const external = this.reports.get(file.path);
    if (!external || (external.findings.length === 0 && !external.failure)) return { findings: ownFindings };
    const own = { findings: ownFindings, skipped: ownFindings.length === 0 && (await asksToBeSkipped(file)) };
    if (!wasLinted(own)) return own;
    const findings = await withExternal({ ...file, external }, own);
    const fixed = this.fixed.get(file.path);
    return {
      findings: fixed ? await withExternalEdits({ ...file, external, fixed }, findings) : findings,
      failure: external.failure,
    };
  }
}

/** The cache holds findings only, and so cannot tell. */
async function asksToBeSkipped({ path, source, ruleSet }: DecodedFile): Promise<boolean> {
  return (await linterFor(ruleSet)).lint({ path, source, repository: NO_REPOSITORY }, { only: new Set() }).skipped;
}

async function readAll({ workTree, files, read }: SelectedFiles): Promise<ExternalFile[]> {
  const asStored = workTree.asStored(files.map(({ path }) => path));
  const contents: ExternalFile[] = [];
  for (const { path } of files) contents.push({ path, bytes: await asStored(path, read(path)) });
  return contents;
}
