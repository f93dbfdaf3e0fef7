import { Source } from '../text/source.js';
import type { ExitStatus } from './command.js';
import type { ExternalReports } from './external-reports.js';
import type { Format } from './formats/format.js';
import { note } from './output.js';
import { type Checked, Checker } from './per-file/checker.js';
import { type Failure, failureOf, setupFor } from './per-file/file-access.js';
import { defaultJobs } from './per-file/jobs.js';
import { resultsOf } from './per-file/results.js';
import { Report } from './report.js';
import type { SelectedFiles } from './selection.js';
import { standardError } from './streams.js';
import { TimingTable } from './timing-table.js';

export interface CheckFlags {
  readonly cache?: boolean;
  readonly 'cache-file'?: string;
  readonly timing?: boolean;
  readonly jobs?: number;
}

const CACHE_SAMPLES = 16;

/** Whole files, less what the baseline lists. */
export async function checkFiles(selected: SelectedFiles, format: Format, flags: CheckFlags): Promise<ExitStatus> {
  const { workTree, config } = selected;
  const setup = await setupFor(selected, format);
  const external =
    selected.external &&
    (await (await import('./external-reports.js')).ExternalReports.of(selected, selected.external, format.showsFixes));
  const { files } = external ?? selected;
  const checker = await Checker.start({
    ...setup,
    command: 'check',
    files,
    cachePath:
      flags['cache-file'] ?? (flags.cache ? (await import('./cache.js')).defaultCachePath(workTree.root) : undefined),
    timing: !!flags.timing,
    withExternal: !!external,
  });
  const jobs = flags.jobs ?? (await defaultJobs({ workTree, files }, () => uncachedShare(checker)));
  const timing = flags.timing ? new TimingTable() : undefined;
  const report = new Report(format, config.review.failOn, files.length, config);

  for await (const own of resultsOf(checker, jobs)) {
    const result = external && 'file' in own ? await withExternal(own, external, selected, report) : own;
    if ('failure' in result) {
      if (result.stack) note(result.stack);
      report.addFailure(result.path, `Not checked. ${result.failure}`);
      continue;
    }
    const file = checker.access.printDeferred(result.file);
    if (result.cacheEntry) checker.cache!.set(file.path, result.cacheEntry);
    timing?.add(result.timings!, result.milliseconds);
    if (result.isExempt && selected.named.has(file.path))
      note(`${file.path}: Skipped. Its opening comments say \`@generated\` or \`ignoreFile\`.`);
    report.totals.old += file.old;
    await report.add(file);
    if (report.isOver) break;
  }
  checker.cache?.save();
  if (timing) standardError.write(timing.format());
  return report.end();
}

async function withExternal(
  own: Checked,
  external: ExternalReports,
  { config }: SelectedFiles,
  report: Report,
): Promise<Checked | Failure> {
  if (!('findings' in own.file)) return own;
  const { path, bytes } = own.file;
  try {
    const file = { path, source: Source.decode(bytes), ruleSet: config.ruleSetFor(path)! };
    const { findings, failure } = await external.addTo(file, own.file.findings);
    if (failure) report.addFailure(path, failure);
    return { ...own, file: { path, bytes, findings }, isExempt: own.isExempt && findings.length === 0 };
  } catch (error) {
    return failureOf(path, error);
  }
}

/** Estimated from a few files, since telling it of all would read each of them twice. */
async function uncachedShare({ setup: { files }, access, cache }: Checker): Promise<number> {
  if (!cache) return 1;
  const step = Math.ceil(files.length / CACHE_SAMPLES);
  const samples = files.filter((_, index) => index % step === 0);
  let missing = 0;
  for (const { path, ruleSet } of samples) {
    try {
      if (!cache.has({ path, ruleSet, bytes: await access.asStored(path, access.read(path)) })) missing++;
    } catch {
      // Checking the file will say what is wrong.
    }
  }
  return missing / samples.length;
}
