import { fixAdviceFor, nextStepFor } from '../advice.js';
import { readArguments } from '../arguments.js';
import { checkFiles } from '../check-files.js';
import type { Command } from '../command.js';
import { formatNamed } from '../formats/index.js';
import { noteIfNothingStaged } from '../nothing-staged.js';
import { JOBS_FLAG, readJobs } from '../per-file/jobs.js';
import { isAboutChange, selectChange, selectFiles, SELECTION_FLAGS } from '../selection.js';
import { externalLinter, WITH_FLAG } from '../with-flag.js';

const FLAGS = {
  ...SELECTION_FLAGS,
  ...WITH_FLAG,
  ...JOBS_FLAG,
  'as-app': { type: 'boolean' },
  cache: { type: 'boolean' },
  'cache-file': { type: 'string' },
  timing: { type: 'boolean' },
} as const;

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  // Workflows have always run `--base --config-from --format github` in the App's place.
  const asApp = values['as-app'] ?? (values.format === 'github' && !!values.base && !!values['config-from']);
  if (asApp && values.base === undefined) throw new Error('`--as-app` needs `--base`.');
  const jobs = readJobs(values.jobs);
  const configFrom = values['config-from'] ?? (asApp ? values.base : undefined);
  const request = {
    ...values,
    'config-from': configFrom,
    paths: positionals,
    external: await externalLinter(values.with),
  };
  const format = formatNamed(values.format, { fix: await fixAdviceFor(request), nextStep: nextStepFor(request) });
  if (!isAboutChange(request)) return checkFiles(await selectFiles(request), format, { ...values, jobs });

  const { workTree, change, options } = await selectChange(request);
  await noteIfNothingStaged(request, workTree, change);
  return (await import('../check-change.js')).checkChange(change, { ...options, learn: asApp }, format);
};
