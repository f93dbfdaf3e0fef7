import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { sniffOf } from '../compat/phpcs/codes.js';
import type { Config } from '../config/config.js';
import { isInstalled } from '../config/file-selection.js';
import { folderOf, ROOT } from '../config/folders.js';
import type { WorkTree } from '../git/work-tree.js';
import type { ExternalFile, ExternalLinter, ExternalReport } from '../review/external/linter.js';
import { plural } from '../text/quote.js';
import { Mirror } from './mirror.js';
import { readProbe, writeProbe } from './probe.js';
import { failure, findPhpcs, type Outcome, runProgram } from './program.js';
import { type FileResult, readReport } from './report.js';
import { assertHasRuleset, Rulesets } from './rulesets.js';
import { inScratchFolder } from './scratch.js';

/** Of one command line, well within what each system allows. */
const MOST_ARGUMENT_BYTES = process.platform === 'win32' ? 24_000 : 400_000;
/** Those of phpcbf up to this one say how much it could fix. */
const HIGHEST_FIXER_VERDICT = 7;
const NOT_REPORTED: FileResult = { findings: [], failure: 'phpcs was given this file, and left it out of its report.' };

/** The files of one process. */
interface Batch {
  /** By the path of its copy, each file's path in the repository. */
  readonly paths: ReadonlyMap<string, string>;
  /** What the names in a report start from. */
  readonly basepath: string;
  readonly scratch: string;
  run(program: 'phpcs' | 'phpcbf', args: readonly string[]): Promise<Outcome>;
}

/** The project's own PHP_CodeSniffer. It sees copies of the files, and takes its sniffs from the work tree. */
export class OwnPhpcs implements ExternalLinter {
  private hasChecked = false;

  constructor(
    private readonly workTree: WorkTree,
    private readonly warn: (message: string) => void,
  ) {}

  async check(files: readonly ExternalFile[], config: Config): Promise<Map<string, ExternalReport>> {
    await assertHasRuleset(config.phpcs!);
    const reports = new Map<string, ExternalReport>();
    await this.inBatches(files, config, async ({ paths, basepath, scratch, run }) => {
      const outcome = await run('phpcs', ['--report=json', writeProbe(scratch)]);
      const { tabWidth, leftOut } = readProbe(scratch);
      // Version 4 calls it an error if no file is left.
      if (leftOut.length === paths.size) return;
      const results = new Map(Array.from(readReport(outcome), ([name, result]) => [resolve(basepath, name), result]));
      const excused = new Set(leftOut);
      for (const [copy, path] of paths) {
        const isExpected = !excused.has(copy) && !config.skipOf(path);
        const result =
          results.get(copy) ?? results.get(asReported(copy, basepath)) ?? (isExpected ? NOT_REPORTED : undefined);
        if (result) reports.set(path, { ...result, tabWidth });
      }
    });
    if (!this.hasChecked) this.tellOfLeftOut(files, reports, config);
    this.hasChecked = true;
    return reports;
  }

  /** A pattern may match more than it was meant to, such as a folder above the project. */
  private tellOfLeftOut(files: readonly ExternalFile[], reports: ReadonlyMap<string, unknown>, config: Config): void {
    const isExpected = (path: string): boolean => !config.skipOf(path) && config.phpcs!.rulesetsFor(path).length > 0;
    const leftOut = files.filter(({ path }) => isExpected(path) && !reports.has(path));
    if (leftOut.length === 0) return;
    this.warn(
      `phpcs leaves out ${plural(leftOut.length, 'file')}, such as ${leftOut[0].path}, by its patterns or extensions.`,
    );
  }

  /** The findings stand without their fixes, so a failure here is only told. */
  async fix(
    files: readonly ExternalFile[],
    codes: readonly string[],
    config: Config,
  ): Promise<Map<string, Uint8Array>> {
    const fixed = new Map<string, Uint8Array>();
    const sniffs = `--sniffs=${[...new Set(codes.map(sniffOf))]}`;
    await this.inBatches(files, config, async ({ paths, run }) => {
      try {
        const outcome = await run('phpcbf', [sniffs]);
        if (outcome.status > HIGHEST_FIXER_VERDICT) throw failure(`It failed with status ${outcome.status}.`, outcome);
        for (const [copy, path] of paths) fixed.set(path, readFileSync(copy));
      } catch (error) {
        this.warn(`There are no fixes from phpcbf. ${(error as Error).message}`);
      }
    });
    return fixed;
  }

  private async inBatches(
    files: readonly ExternalFile[],
    config: Config,
    work: (batch: Batch) => Promise<void>,
  ): Promise<void> {
    const groups = byRulesets(files, config);
    if (groups.length === 0) return;
    const { workTree } = this;
    const rulesets = await Rulesets.read(config.phpcs!, workTree);
    const isMatched = (path: string): boolean => rulesets.matches(path);
    await inScratchFolder(isMatched, async (scratch, signal) => {
      const contents = new Map(files.map(({ path, bytes }) => [workTree.absolute(path), bytes]));
      const copies = new Mirror(join(scratch, '1'), workTree.root, contents);
      // Apart from the copies, so that a change to a sniff is never run, and both sides meet the same sniffs.
      const rules =
        rulesets.replacements.size > 0 && new Mirror(join(scratch, '2'), workTree.root, rulesets.replacements);
      const temporary = join(scratch, '3');
      mkdirSync(temporary);

      for (const { standards, paths } of groups) {
        const folder = workTree.absolute(isInstalled(standards[0]) ? ROOT : folderOf(standards[0]));
        const phpcs = findPhpcs(workTree.root, folder);
        const cwd = rules ? rules.pathOf(folder) : folder;
        const basepath = copies.pathOf(workTree.absolute(rulesets.basepathOf(standards[0]) ?? ROOT));
        // Relative, since a comma in the name of a folder above would divide the list.
        const standard = standards.map((path) => `./${relative(folder, workTree.absolute(path))}`);
        const common = ['-q', '--no-colors', '--no-cache', `--standard=${standard}`, `--basepath=${basepath}`];
        for (const batch of batchesOf(paths.map((path) => [copies.pathOf(workTree.absolute(path)), path]))) {
          const options = { cwd, temporary, signal, fileCount: batch.size };
          const run: Batch['run'] = (program, args) =>
            runProgram(join(dirname(phpcs), program), [...common, ...args, ...batch.keys()], options);
          await work({ paths: batch, basepath, scratch, run });
        }
      }
    });
  }
}

/** A report cuts the base path off a name, and then the first slash, even where nothing was cut. */
function asReported(copy: string, basepath: string): string {
  return join(basepath, copy.startsWith(basepath) ? copy.slice(basepath.length) : copy);
}

function byRulesets(
  files: readonly ExternalFile[],
  config: Config,
): { standards: readonly string[]; paths: string[] }[] {
  const groups = new Map<string, { standards: readonly string[]; paths: string[] }>();
  for (const { path, laterPath = path } of files) {
    const standards = config.phpcs!.rulesetsFor(laterPath);
    const key = standards.join('\0');
    if (standards.length > 0 && !groups.has(key)) groups.set(key, { standards, paths: [] });
    groups.get(key)?.paths.push(path);
  }
  return [...groups.values()];
}

function batchesOf(entries: readonly (readonly [copy: string, path: string])[]): Map<string, string>[] {
  const batches: Map<string, string>[] = [];
  let room = 0;
  for (const [copy, path] of entries) {
    if (room <= 0) {
      batches.push(new Map());
      room = MOST_ARGUMENT_BYTES;
    }
    batches.at(-1)!.set(copy, path);
    room -= Buffer.byteLength(copy) + 1;
  }
  return batches;
}
