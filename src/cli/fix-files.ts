import { sameCommand } from './advice.js';
import type { ExitStatus } from './command.js';
import { fixOfContent, FixWriter } from './fix-writer.js';
import { countsOf, gapIn } from './formats/ending.js';
import { type Format, SILENT } from './formats/format.js';
import { note, printableLines } from './output.js';
import { setupFor } from './per-file/file-access.js';
import { Fixer } from './per-file/fixer.js';
import { defaultJobs } from './per-file/jobs.js';
import { resultsOf } from './per-file/results.js';
import { Report } from './report.js';
import type { Request, SelectedFiles } from './selection.js';

export interface FixRequest extends Request {
  readonly format: string;
  readonly diff?: boolean;
  readonly 'keep-old'?: boolean;
  readonly jobs?: number;
}

/** A file with something to fix is checked at least twice. */
const EFFORT = 2;

/** Whole files. */
export async function fixFiles(selected: SelectedFiles, request: FixRequest, chosen: Format): Promise<ExitStatus> {
  const { workTree, files, config, input } = selected;
  const writer = new FixWriter(workTree, workTree.asStored(files.map(({ path }) => path)));
  const format = request.diff || input ? SILENT : request.format === 'text' ? summaryOf(writer, request) : chosen;
  const fixer = await Fixer.start({
    ...(await setupFor(selected, format)),
    command: 'fix',
    keepOld: !!request['keep-old'],
    diff: !!request.diff,
  });
  const report = new Report(format, config.review.failOn, files.length, config);
  let printed = input;
  let differs = false;

  for await (const result of resultsOf(fixer, request.jobs ?? (await defaultJobs(selected, () => EFFORT)))) {
    if ('failure' in result) {
      if (result.stack) note(result.stack);
      report.addFailure(result.path, `Not fixed. ${result.failure}`);
      continue;
    }
    const { file, fix, patch } = result;
    try {
      if (patch) await report.output.writeBytes(patch);
      else if (fix && input) printed = (await fixOfContent(fix, input)).after;
      else if (fix) await writer.write(fix);
      differs ||= !!patch;
      await report.add(fixer.access.printDeferred(file));
    } catch (error) {
      report.addFailure(file.path, `Not fixed. ${(error as Error).message}`);
    }
  }
  // An editor replaces its buffer with what is printed, so a file that is skipped comes back as it was.
  if (printed && !request.diff) await report.output.writeBytes(printed);
  return (await report.end()) || (differs ? 1 : 0);
}

function summaryOf(writer: FixWriter, request: Request): Format {
  return {
    ...SILENT,
    closing(totals) {
      const counts = countsOf(totals);
      const left = ` Left to fix by hand: ${counts}; \`${sameCommand('check', request) ?? 'linephant check'}\` lists them.`;
      return `${writer.summary}${counts && printableLines(left)}${gapIn(totals)}\n`;
    },
  };
}
