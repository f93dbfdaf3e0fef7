import { fixOnDiskFor, NO_ADVICE } from '../advice.js';
import { readArguments } from '../arguments.js';
import type { Command, ExitStatus } from '../command.js';
import { fixFiles, type FixRequest } from '../fix-files.js';
import { FileChangedError, FixWriter, patchOf } from '../fix-writer.js';
import { type Format, SILENT } from '../formats/format.js';
import { formatNamed } from '../formats/index.js';
import { noteIfNothingStaged } from '../nothing-staged.js';
import { note, Output } from '../output.js';
import { JOBS_FLAG, readJobs } from '../per-file/jobs.js';
import { isAboutChange, selectChange, selectFiles, SELECTION_FLAGS } from '../selection.js';

const FLAGS = { ...SELECTION_FLAGS, ...JOBS_FLAG, diff: { type: 'boolean' }, 'keep-old': { type: 'boolean' } } as const;

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  const request = { ...values, paths: positionals, jobs: readJobs(values.jobs) };
  const format = formatNamed(values.format, { fix: NO_ADVICE });
  return isAboutChange(request) ? fixReported(request, format) : fixFiles(await selectFiles(request), request, format);
};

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
    for (const file of files) await output.writeBytes(await patchOf((await writer.onDisk(file)) ?? file));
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
