import { linterFor } from '../config/linters.js';
import type { Finding } from '../lint/finding.js';
import { oncePerFolder } from '../lint/folder-findings.js';
import { openingExemption } from '../lint/skipping.js';
import { RuleCrash } from '../lint/rule-crash.js';
import type { Timings } from '../lint/timing.js';
import { readBaseline } from '../review/baseline.js';
import { Source } from '../text/source.js';
import type { ExitStatus } from './command.js';
import type { Format } from './formats/format.js';
import { note } from './output.js';
import { Report } from './report.js';
import type { SelectedFiles } from './selection.js';
import { timingTable } from './timing-table.js';

export interface CheckFlags {
  readonly cache?: boolean;
  readonly 'cache-file'?: string;
  readonly timing?: boolean;
}

/** Whole files, less what the baseline lists. */
export async function checkFiles(selected: SelectedFiles, format: Format, flags: CheckFlags): Promise<ExitStatus> {
  const { workTree, config, repository } = selected;
  const started = performance.now();
  const baseline = await readBaseline(selected.configTree);
  const external =
    selected.external &&
    (await (await import('./external-reports.js')).ExternalReports.of(selected, selected.external, format.showsFixes));
  const { files } = external ?? selected;
  const caching = flags.cache || flags['cache-file'] ? await import('./cache.js') : undefined;
  const cache =
    caching && new caching.Cache(flags['cache-file'] ?? caching.defaultCachePath(workTree.root), repository);
  const timings: Timings | undefined = flags.timing ? new Map() : undefined;
  const report = new Report(format, config.review.failOn, files.length, config);
  const isFirstInFolder = oncePerFolder();
  const asStored = workTree.asStored(files.map(({ path }) => path));

  for (const { path, ruleSet } of files) {
    if (report.isOver) break;
    let checked;
    try {
      const bytes = await asStored(path, selected.read(path));
      const source = Source.decode(bytes);
      // The summary only needs to know whether anything can be fixed.
      const prove = format.showsFixes || !!cache || !report.totals.anyFixable;
      const lint = async (): Promise<readonly Finding[]> =>
        (await linterFor(ruleSet)).lint({ path, source, repository }, { prove, timings }).findings;
      const own = await (cache ? cache.remember({ path, ruleSet, bytes, source }, lint) : lint());
      const { findings, failure } = (await external?.addTo({ path, source, ruleSet }, own)) ?? { findings: own };
      if (failure) report.addFailure(path, failure);
      if (selected.named.has(path) && findings.length === 0 && openingExemption(source))
        note(`${path}: Skipped. Its opening comments say \`@generated\` or \`ignoreFile\`.`);
      const unlisted = baseline.unlisted(path, source, findings);
      report.totals.old += findings.length - unlisted.length;
      checked = { path, source, findings: unlisted.filter(isFirstInFolder) };
    } catch (error) {
      if (error instanceof RuleCrash) note(error.stack!);
      report.addFailure(path, `Not checked. ${(error as Error).message}`);
      continue;
    }
    await report.add(checked);
  }
  cache?.save();
  if (timings) process.stderr.write(timingTable(timings, performance.now() - started));
  return report.end();
}
