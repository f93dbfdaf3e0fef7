import type { Config, ReviewSettings } from '../config/config.js';
import { DEFAULT_REVIEW } from '../config/schema.js';
import { type Finding, LIMIT_RULE, SYNTAX_RULE } from '../lint/finding.js';
import type { Change } from './change.js';
import { compareChange, type ReviewOptions } from './compare-change.js';
import type { ComparedFile } from './compare.js';
import { isExternal } from './external/linter.js';
import { groupFindings } from './finding-groups.js';
import type { ReportedFinding, Review, Unchecked, Verdict } from './review.js';

export type { ReviewOptions };

/** All there is to say about a change. A broken configuration is part of the answer; a tree that fails to read throws. */
export async function reviewChange(change: Change, options: ReviewOptions = {}): Promise<Review> {
  const { config, files, unchecked, runner, learned } = await compareChange(change, options);
  const settings = config?.review ?? DEFAULT_REVIEW;
  const fixed = config && (await fixedExternally(files, config, options));
  const groups = (
    await Promise.all(
      files.map((file) => groupFindings(file, config!, runner, options.suggest ?? true, fixed?.get(file.file.path))),
    )
  ).flat();
  const findings = groups.flatMap((group) => group.findings);
  const verdict = learned
    ? verdictWithoutConfig(findings, unchecked, config!)
    : verdictOf(findings, unchecked, settings);
  const missingStandards = config?.missingStandards ?? [];
  return {
    ...learned,
    verdict: verdict === 'success' && missingStandards.length > 0 ? 'neutral' : verdict,
    settings,
    groups,
    unchecked,
    checkedFiles: files.filter((file) => !file.skipped).length,
    oldFindings: files.reduce((sum, file) => sum + file.oldFindings, 0),
    addedSuppressions: files.flatMap(({ file, addedSuppressions }) =>
      addedSuppressions.map((suppression) => ({ path: file.path, ...suppression })),
    ),
    notices: config?.notices ?? [],
    unsupported: config?.unsupported ?? [],
    missingStandards,
    phpcsWouldHelp: config?.phpcsWouldHelp,
  };
}

/** By path, what the other program's fixer makes of the files where it could fix something that is reported. */
async function fixedExternally(
  files: readonly ComparedFile[],
  config: Config,
  { external, externalFixes = true }: ReviewOptions,
): Promise<Map<string, Uint8Array> | undefined> {
  if (!external || !externalFixes) return undefined;
  const codesIn = ({ file, reported }: ComparedFile): string[] => {
    const fixable = new Set(file.external?.findings.flatMap((each) => (each.fixable ? each.code : [])));
    return reported.flatMap(({ finding }) => (isExternal(finding) && fixable.has(finding.rule) ? finding.rule : []));
  };
  const toFix = files.filter((each) => codesIn(each).length > 0);
  return external.fix(
    toFix.map(({ file }) => file),
    toFix.flatMap(codesIn),
    config,
  );
}

function verdictOf(findings: readonly Finding[], unchecked: readonly Unchecked[], { failOn }: ReviewSettings): Verdict {
  const fails = unchecked.length > 0 || findings.some(({ severity }) => severity === 'error' || failOn === 'warning');
  if (!fails) return 'success';
  return failOn === 'never' ? 'neutral' : 'failure';
}

/** Installing the App must block nobody but for a syntax error. What went unchecked is still not called a success. */
function verdictWithoutConfig(
  findings: readonly ReportedFinding[],
  unchecked: readonly Unchecked[],
  config: Config,
): Verdict {
  // A package with a ruleset has chosen its rules.
  const isInPackage = ({ path }: { path?: string }): boolean => !!path && config.configFileFor(path) !== undefined;
  const inPackages = verdictOf(findings.filter(isInPackage), unchecked.filter(isInPackage), config.review);
  if (inPackages === 'failure' || config.problems.length > 0) return 'failure';
  if (findings.some(({ rule }) => rule === SYNTAX_RULE)) return 'failure';
  return unchecked.length > 0 || findings.some(({ rule }) => rule === LIMIT_RULE) ? 'neutral' : 'success';
}
