import { linterFor } from '../../config/linters.js';
import { oncePerFolder } from '../../lint/folder-findings.js';
import { RuleCrash } from '../../lint/rule-crash.js';
import { readBaseline } from '../../review/baseline.js';
import { fixFindings } from '../../review/fixes.js';
import { Source } from '../../text/source.js';
import { fixOnDiskFor, NO_ADVICE, sameCommand } from '../advice.js';
import { readArguments } from '../arguments.js';
import type { Command, ExitStatus } from '../command.js';
import { FileChangedError, fixOfContent, FixWriter, printDiff } from '../fix-writer.js';
import type { Format } from '../formats/format.js';
import { formatNamed } from '../formats/index.js';
import { countsOf, gapIn } from '../formats/ending.js';
import { noteIfNothingStaged } from '../nothing-staged.js';
import { note, Output, printableLines } from '../output.js';
import { Report } from '../report.js';
import {
  isAboutChange,
  type Request,
  selectChange,
  type SelectedFiles,
  selectFiles,
  SELECTION_FLAGS,
} from '../selection.js';

const FLAGS = { ...SELECTION_FLAGS, diff: { type: 'boolean' }, 'keep-old': { type: 'boolean' } } as const;

/** For runs whose output is the code itself. */
const SILENT: Format = { showsFixes: false, opening: '', file: () => '', closing: () => '' };

interface FixRequest extends Request {
  readonly format: string;
  readonly diff?: boolean;
  readonly 'keep-old'?: boolean;
}

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  const request = { ...values, paths: positionals };
  const format = formatNamed(values.format, { fix: NO_ADVICE });
  return isAboutChange(request) ? fixReported(request, format) : fixFiles(await selectFiles(request), request, format);
};

async function fixFiles(selected: SelectedFiles, request: FixRequest, chosenFormat: Format): Promise<ExitStatus> {
  const { files, repository, input } = selected;
  const baseline = await readBaseline(selected.configTree);
  const asStored = selected.workTree.asStored(files.map(({ path }) => path));
  const writer = new FixWriter(selected.workTree, asStored);
  const format = request.diff || input ? SILENT : request.format === 'text' ? summaryOf(writer, request) : chosenFormat;
  const report = new Report(format, selected.config.review.failOn, files.length, selected.config);
  const isFirstInFolder = oncePerFolder();
  let printed = input;
  let differs = false;

  for (const { path, ruleSet } of files) {
    try {
      const content = selected.read(path);
      const before = await asStored(path, content);
      const linter = await linterFor(ruleSet);
      const decoded = { path, source: Source.decode(before), repository };
      const { source, fixed, remaining } = request['keep-old']
        ? fixFindings(linter, decoded, baseline.unlisted(path, decoded.source, linter.lint(decoded).findings))
        : linter.fix(decoded);
      if (fixed > 0) {
        const file = { path, before, after: source.encode(), fixed };
        differs = true;
        if (request.diff) await printDiff(report.output, await fixOfContent(file, content));
        else if (input) printed = (await fixOfContent(file, content)).after;
        else await writer.write(file);
      }
      await report.add({ path, source, findings: baseline.unlisted(path, source, remaining).filter(isFirstInFolder) });
    } catch (error) {
      if (error instanceof RuleCrash) note(error.stack!);
      report.addFailure(path, `Not fixed. ${(error as Error).message}`);
    }
  }
  // An editor replaces its buffer with what is printed, so a file that is skipped comes back as it was.
  if (printed && !request.diff) await report.output.writeBytes(printed);
  return (await report.end()) || (request.diff && differs ? 1 : 0);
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

/** Only the findings that `check` reports for the change: old ones stay as they are. */
async function fixReported(request: FixRequest, format: Format): Promise<ExitStatus> {
  const [{ fixChange }, { checkChange }, { stage }] = await Promise.all([
    import('../../review/fix-change.js'),
    import('../check-change.js'),
    import('../../git/index-file.js'),
  ]);
  const { workTree, change, options } = await selectChange(request);
  await noteIfNothingStaged(request, workTree, change);
  const files = await fixChange(change, options);
  const writer = new FixWriter(workTree, workTree.asStored(files.map(({ path }) => path)));
  if (request.diff) {
    const output = new Output();
    for (const file of files) await printDiff(output, (await writer.onDisk(file)) ?? file);
    return (await checkChange(change, options, SILENT)) || (files.length > 0 ? 1 : 0);
  }

  const written: string[] = [];
  const changed: string[] = [];
  for (const file of files) {
    try {
      await writer.write(file);
      written.push(file.path);
    } catch (error) {
      note(`${file.path}: Not fixed. ${(error as Error).message}`);
      if (error instanceof FileChangedError && workTree.has(file.path)) changed.push(file.path);
    }
  }
  // These files were just as staged, so this stages the fixes and nothing else.
  if (request.staged) await stage(workTree.root, written);
  if (written.length > 0 || files.length === 0) note(writer.summary);
  const after = await selectChange(request);
  const status = await checkChange(after.change, after.options, format);
  if (written.length === files.length) return status;
  if (!request.staged || changed.length === 0) throw new Error('Some files were not fixed.');
  const command = (await fixOnDiskFor(request))(changed);
  throw new Error(`Some files were not fixed. Run \`${command}\`, then stage the fixes with \`git add\`.`);
}
