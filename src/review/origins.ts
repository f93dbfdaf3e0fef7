import type { Config } from '../config/config.js';
import type { RuleSet } from '../lint/rule-set.js';
import { Source } from '../text/source.js';
import type { Change } from './change.js';
import type { Run } from './diff.js';
import type { ExaminedBase, ExaminedHead } from './examine.js';
import { type ExternalReport, isExternal } from './external/linter.js';
import { GitLines } from './git-lines.js';
import type { CompareOptions } from './heads.js';
import { isDistinctive, keyOf } from './line-keys.js';
import type { Sides } from './pairing.js';
import type { LocatedFinding } from './file-side.js';
import { lintables } from './workload.js';

/** A file of the merge base, where the head's findings may come from. */
export interface Origin {
  readonly path: string;
  /** Its path after the change, if it is still there. */
  readonly laterPath?: string;
  readonly bytes: Uint8Array;
  readonly ruleSet: RuleSet;
  readonly runs: readonly Run[];
  readonly deletedKeys: ExaminedHead['deletedKeys'];
  readonly outOfScope: ExaminedHead['outOfScope'];
  /** The findings in what the file has become. */
  readonly candidates: readonly LocatedFinding[];
}

/** The files that the change takes away from the linter. Their code may have moved to another. */
export async function removedOrigins(change: Change, config: Config): Promise<Origin[]> {
  const paths = change.files.flatMap(({ path, basePath, removed }) =>
    basePath !== undefined && config.ruleSetFor(basePath) && (removed || !config.ruleSetFor(path)) ? [basePath] : [],
  );
  if (paths.length === 0) return [];
  return Array.from(await change.mergeBase.read(paths), ([path, bytes]) => {
    const lines = new GitLines(Source.decode(bytes).text).all();
    return {
      path,
      bytes,
      ruleSet: config.ruleSetFor(path)!,
      runs: [{ base: { first: 1, last: lines.length }, head: { first: 1, last: 0 } }],
      deletedKeys: new Set(lines.map(keyOf)),
      outOfScope: new Map(),
      candidates: [],
    };
  });
}

/** The findings whose line may have moved. A blank line or a lone bracket moves only with a neighbour. */
export function movedFindingsAmong(
  files: readonly Pick<Sides, 'head' | 'restyled'>[],
  origins: readonly Origin[],
): Set<LocatedFinding> {
  const deleted = new Set(origins.flatMap((origin) => [...origin.deletedKeys]));
  const movedFindings = files.flatMap(({ head, restyled }) =>
    head.filter(({ run, key, above, below }) => {
      if (run === undefined || !deleted.has(key) || key === '<?php') return false;
      return (
        isDistinctive(key) ||
        [above, below].some((near) => near !== '' && deleted.has(near) && !restyled[run].has(near))
      );
    }),
  );
  return new Set(movedFindings);
}

/** Lints each origin by only those rules whose findings may come from it, and most origins not at all. */
export async function examineOrigins(
  change: Change,
  origins: readonly Origin[],
  movedFindings: Iterable<LocatedFinding>,
  options: CompareOptions,
): Promise<Map<Origin, ExaminedBase>> {
  const rulesByKey = new Map<string, Set<string>>();
  for (const { finding, key } of movedFindings) {
    rulesByKey.set(key, (rulesByKey.get(key) ?? new Set<string>()).add(finding.rule));
  }
  const wanted = origins.flatMap((origin) => {
    const only = new Set(origin.candidates.map(({ finding }) => finding.rule));
    for (const key of origin.deletedKeys) rulesByKey.get(key)?.forEach((rule) => only.add(rule));
    return only.size > 0 ? [{ origin, only }] : [];
  });

  const files = await lintables(
    change.mergeBase,
    wanted.map(({ origin }) => origin),
    (path) => options.config.ruleSetFor(path),
  );
  const needsExternal = wanted.some(({ only }) => [...only].some((rule) => isExternal({ rule })));
  const reports = needsExternal ? await externalReports(origins, options) : undefined;
  const examined = wanted.map(async ({ origin, only }, index): Promise<[Origin, ExaminedBase]> => {
    const { runs, outOfScope } = origin;
    const file = { ...files[index], external: reports?.get(origin) };
    const base = await options.runner.run('examineBase', { file, runs, only, outOfScope });
    return [origin, 'failed' in base ? { linted: false, findings: [] } : base];
  });
  return new Map(await Promise.all(examined));
}

/** For all of them, as the other program saw all the changed files: a sniff may remember one file in the next. */
async function externalReports(
  origins: readonly Origin[],
  { external, config }: CompareOptions,
): Promise<Map<Origin, ExternalReport | undefined>> {
  const reports = await external!.check(origins, config);
  // As with our own rules, a file that moves in from an excluded folder brings its findings as old ones.
  const movedIn = origins.flatMap(({ path, laterPath = path, bytes }) =>
    laterPath !== path && !reports.has(path) ? { path: laterPath, bytes } : [],
  );
  const underNewName = await external!.check(movedIn, config);
  return new Map(origins.map((each) => [each, reports.get(each.path) ?? underNewName.get(each.laterPath ?? '')]));
}
