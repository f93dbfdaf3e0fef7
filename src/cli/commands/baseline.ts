import { existsSync } from 'node:fs';
import { ConfigError } from '../../config/config.js';
import { WorkTree } from '../../git/work-tree.js';
import { linterFor } from '../../config/linters.js';
import { stopsLinting } from '../../lint/finding.js';
import { Baseline, BASELINE_PATH, readBaseline } from '../../review/baseline.js';
import { plural } from '../../text/quote.js';
import { Source } from '../../text/source.js';
import { readArguments } from '../arguments.js';
import type { Command } from '../command.js';
import { ExternalReports } from '../external-reports.js';
import { note } from '../output.js';
import { replaceFile } from '../replace-file.js';
import { type SelectedFiles, selectFiles } from '../selection.js';
import { externalLinter, WITH_FLAG } from '../with-flag.js';

const FLAGS = { prune: { type: 'boolean' }, preset: { type: 'string' }, ...WITH_FLAG } as const;

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, FLAGS);
  if (positionals.length > 0) throw new Error('`baseline` takes no paths: it covers the whole project.');
  const workTree = new WorkTree();
  const target = workTree.absolute(BASELINE_PATH);
  if (values.prune && !existsSync(target)) throw new Error(`There is no ${BASELINE_PATH} to prune.`);
  const former = values.prune ? await readBaseline(workTree) : undefined;

  const external = await externalLinter(values.with);
  const selected = await selectFiles({ paths: [workTree.root], preset: values.preset, external });
  const { found, unchecked } = await findAll(selected);
  if (!external) found.adoptExternal(former ?? (await readUnlessBroken(workTree)));
  const baseline = former?.prunedTo(found, unchecked) ?? found;
  replaceFile(target, baseline.format());
  const listed = `${BASELINE_PATH} lists ${plural(baseline.size, 'finding')}.`;
  console.log(former ? `Removed ${plural(former.size - baseline.size, 'finding')}. ${listed}` : `${listed} Commit it.`);
  return 0;
};

/** Writing it anew is the way to repair it. */
function readUnlessBroken(workTree: WorkTree): Promise<Baseline> {
  return readBaseline(workTree).catch((error: unknown) => {
    if (error instanceof ConfigError) return new Baseline();
    throw error;
  });
}

async function findAll(selected: SelectedFiles): Promise<{ found: Baseline; unchecked: Set<string> }> {
  // The entries of a package that cannot be checked would be lost.
  if (selected.config.problems.length > 0) throw new Error(selected.config.problems[0]);
  const found = new Baseline();
  const unchecked = new Set<string>();
  const asStored = selected.workTree.asStored(selected.files.map(({ path }) => path));
  const external = selected.external && (await ExternalReports.of(selected, selected.external, false));
  for (const { path, ruleSet } of (external ?? selected).files) {
    const source = Source.decode(await asStored(path, selected.read(path)));
    const own = (await linterFor(ruleSet)).lint({ path, source, repository: selected.repository }).findings;
    const { findings, failure } = (await external?.addTo({ path, source, ruleSet }, own)) ?? { findings: own };
    if (failure) throw new Error(`${path}: ${failure}`);
    // Listing a file's syntax error would leave all of its later changes unchecked, and nobody would know.
    const obstacle = findings.find(stopsLinting);
    if (obstacle) {
      unchecked.add(path);
      note(`${path}:${obstacle.line}: Not listed, so \`check\` still reports it. ${obstacle.message}`);
    } else {
      found.record(path, source, findings);
    }
  }
  return { found, unchecked };
}
