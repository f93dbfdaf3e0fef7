import { fixAdviceFor } from '../advice.js';
import { readArguments } from '../arguments.js';
import { checkFiles } from '../check-files.js';
import type { Command } from '../command.js';
import { formatNamed } from '../formats/index.js';
import { noteIfNothingStaged } from '../nothing-staged.js';
import { isAboutChange, selectChange, selectFiles, SELECTION_FLAGS } from '../selection.js';

const FLAGS = {
  ...SELECTION_FLAGS,
  cache: { type: 'boolean' },
  'cache-file': { type: 'string' },
  timing: { type: 'boolean' },
} as const;

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  const request = { ...values, paths: positionals };
  const format = formatNamed(values.format, await fixAdviceFor(request));
  if (!isAboutChange(request)) return checkFiles(await selectFiles(request), format, values);

  const { workTree, change, options } = await selectChange(request);
  await noteIfNothingStaged(request, workTree, change);
  return (await import('../check-change.js')).checkChange(change, options, format);
};
