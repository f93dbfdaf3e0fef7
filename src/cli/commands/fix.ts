import { git } from '../../git/run.js';
import { linterFor } from '../../lint/catalog.js';
import { oncePerFolder } from '../../lint/folder-findings.js';
import { readBaseline } from '../../review/baseline.js';
import { Source } from '../../text/source.js';
import { readArguments } from '../arguments.js';
import type { Command, ExitStatus } from '../command.js';
import { FixWriter, printDiff } from '../fix-writer.js';
import type { Format } from '../formats/format.js';
import { formatNamed } from '../formats/index.js';
import { countsOf } from '../formats/text.js';
import { note, Output } from '../output.js';
import { Report } from '../report.js';
import {
  isAboutChange,
  type Request,
  selectChange,
  type SelectedFiles,
  selectFiles,
  SELECTION_FLAGS,
} from '../selection.js';

const FLAGS = { ...SELECTION_FLAGS, diff: { type: 'boolean' } } as const;

/** For runs whose output is the code itself. */
const SILENT: Format = { showsFixes: false, opening: '', file: () => '', closing: () => '' };

interface FixRequest extends Request {
  readonly format: string;
  readonly diff?: boolean;
}

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  const request = { ...values, paths: positionals };
  const format = formatNamed(values.format, 'linephant fix');
  return isAboutChange(request) ? fixReported(request, format) : fixFiles(await selectFiles(request), request, format);
};

async function fixFiles(selected: SelectedFiles, request: FixRequest, chosenFormat: Format): Promise<ExitStatus> {
  const { files, repository, input } = selected;
  const baseline = await readBaseline(selected.judge);
  const writer = new FixWriter(selected.workTree);
  const format = request.diff || input ? SILENT : request.format === 'text' ? summaryOf(writer) : chosenFormat;
  const report = new Report(format, selected.config.review.failOn, files.length);
  const isFirstInFolder = oncePerFolder();
  let printed = input;
  let differs = false;

  for (const { path, ruleSet } of files) {
    try {
      const before = selected.read(path);
      const { source, fixed, remaining } = (await linterFor(ruleSet)).fix({
        path,
        source: Source.decode(before),
        repository,
      });
      if (fixed > 0) {
        const file = { path, before, after: source.encode(), fixed };
        differs = true;
        if (request.diff) await printDiff(report.output, file);
        else if (input) printed = file.after;
        else writer.write(file);
      }
      await report.add({ path, source, findings: baseline.unlisted(path, source, remaining).filter(isFirstInFolder) });
    } catch (error) {
      report.addFailure(path, `Not fixed. ${(error as Error).message}`);
    }
  }
  // An editor replaces its buffer with what is printed, so a file that is skipped comes back as it was.
  if (printed && !request.diff) await report.output.writeBytes(printed);
  return (await report.end()) || (request.diff && differs ? 1 : 0);
}

function summaryOf(writer: FixWriter): Format {
  return {
    ...SILENT,
    closing(totals) {
      const counts = countsOf(totals);
      return `${writer.summary}${counts ? ` Left to mend by hand: ${counts}; \`linephant check\` lists them.` : ''}\n`;
    },
  };
}

/** Only the findings that `check` reports for the change: old ones stay as they are. */
async function fixReported(request: FixRequest, format: Format): Promise<ExitStatus> {
  const [{ fixChange }, { checkChange }] = await Promise.all([
    import('../../review/fix-change.js'),
    import('../check-change.js'),
  ]);
  const { workTree, change, options } = await selectChange(request);
  const files = await fixChange(change, options);
  if (request.diff) {
    const output = new Output();
    for (const file of files) await printDiff(output, file);
    return (await checkChange(change, options, SILENT)) || (files.length > 0 ? 1 : 0);
  }

  const writer = new FixWriter(workTree);
  const written: string[] = [];
  for (const file of files) {
    try {
      writer.write(file);
      written.push(file.path);
    } catch (error) {
      note(`${file.path}: Not fixed. ${(error as Error).message}`);
    }
  }
  // These files were just as staged, so this stages the fixes and nothing else.
  if (request.staged && written.length > 0)
    await git(workTree.root, ['update-index', '-z', '--stdin'], `${written.join('\0')}\0`);
  note(writer.summary);
  const after = await selectChange(request);
  const status = await checkChange(after.change, after.options, format);
  if (written.length < files.length) throw new Error('Some files were not fixed.');
  return status;
}
