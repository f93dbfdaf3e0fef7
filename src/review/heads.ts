import type { Config } from '../config/config.js';
import { stopsLinting } from '../lint/finding.js';
import { limitFinding } from '../lint/linter.js';
import { Source } from '../text/source.js';
import type { Baseline } from './baseline.js';
import type { Change } from './change.js';
import { type ExaminedHead, type Lintable, UNREAD } from './examine.js';
import type { ExternalLinter } from './external/linter.js';
import type { Unchecked } from './review.js';
import { FileSide } from './file-side.js';
import type { Runner } from './tasks.js';
import { lintables } from './workload.js';

export const MOST_FILES = 10_000;
export const HOW_TO_SKIP = 'To skip it, open it with a `linephant:ignoreFile` comment.';

/** What to check a change against, and where to do the work. */
export interface CompareOptions {
  readonly config: Config;
  readonly baseline: Baseline;
  readonly runner: Runner;
  readonly external?: ExternalLinter;
  /** The only rules to run on a file, if not all. */
  readonly rulesFor?: (path: string) => ReadonlySet<string> | undefined;
}

/** A changed file as the change leaves it. */
export interface Head extends ExaminedHead {
  readonly file: Lintable;
  readonly base: { readonly path: string; readonly bytes: Uint8Array } | undefined;
  readonly newName: boolean;
  /** Its bytes are new, and not only its name or mode. */
  readonly edited: boolean;
}

/** Reads and lints the changed files that the configuration covers. Links and submodules are no files. */
export async function examineHeads(
  change: Change,
  options: CompareOptions,
): Promise<{ heads: Head[]; unchecked: Unchecked[] }> {
  const { config, baseline, runner, rulesFor, external } = options;
  const covered = change.files.filter((file) => !file.removed && config.ruleSetFor(file.path));
  const taken = covered.slice(0, MOST_FILES);
  const [headBytes, baseBytes] = await Promise.all([
    change.head.read(taken.map((file) => file.path)),
    change.mergeBase.read(taken.flatMap((file) => file.basePath ?? [])),
  ]);
  const regular = taken.filter((file) => headBytes.has(file.path));
  const reports = await external?.check(
    regular.map(({ path }) => ({ path, bytes: headBytes.get(path)! })),
    config,
  );
  const present = regular.filter(({ path }) => !config.skipOf(path) || reports?.has(path));
  const files = await lintables(
    change.head,
    present.map(({ path }) => ({ path, bytes: headBytes.get(path)!, ruleSet: config.ruleSetFor(path)! })),
    (path) => config.ruleSetFor(path),
  );

  const outcomes = await Promise.all(
    present.map(async ({ path, basePath, patch }, index): Promise<Head | Unchecked> => {
      const file = { ...files[index], external: reports?.get(path) };
      const bytes = basePath === undefined ? undefined : baseBytes.get(basePath);
      const base = bytes && { path: basePath!, bytes };
      const newName = base?.path !== path;
      const edited = !bytes || Buffer.compare(bytes, file.bytes) !== 0;
      const listed = baseline.listedFor(path, basePath);
      const { scope } = config.review;
      const only = rulesFor?.(path);
      const head = await runner.run('examineHead', { file, base: bytes, patch, newName, scope, only, listed });
      if (!('failed' in head)) return { ...head, file, base, newName, edited };
      if (head.failed === 'limit') return { ...beyondLimit(head.reason), file, base: undefined, newName, edited };
      return { path, reason: `${head.reason} ${HOW_TO_SKIP}` };
    }),
  );

  const unchecked = outcomes.filter((outcome) => 'reason' in outcome);
  if (covered.length > taken.length) {
    const reason = `The change has ${covered.length} files to lint, and the limit is ${MOST_FILES}. Split it, or list some under \`ignore\`.`;
    unchecked.push({ reason });
  }
  const heads = outcomes.filter((outcome) => 'file' in outcome);
  return { heads, unchecked: [...unchecked, ...heads.flatMap(externalFailure)] };
}

function externalFailure({ file: { path, external }, skipped, candidates }: Head): Unchecked[] {
  if (!external?.failure || skipped || candidates.some(({ finding }) => stopsLinting(finding))) return [];
  return [{ path, reason: external.failure, isExternal: true }];
}

function beyondLimit(reason: string): ExaminedHead {
  const nothing = new Source('');
  return { ...UNREAD, candidates: [new FileSide(nothing, 'head', []).locate(limitFinding(nothing, reason))] };
}
