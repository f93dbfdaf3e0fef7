import type { ReviewSettings } from '../config/config.js';
import { DEFAULT_REVIEW } from '../config/schema.js';
import { type Finding, LIMIT_RULE, SYNTAX_RULE } from '../lint/finding.js';
import type { Change } from './change.js';
import { judge, type ReviewOptions } from './judge.js';
import { remarksOn } from './remarks.js';
import type { Review, Unchecked, Verdict } from './review.js';

export type { ReviewOptions };

/** All there is to say about a change. A broken configuration is part of the answer; a tree that fails to read throws. */
export async function reviewChange(change: Change, options: ReviewOptions = {}): Promise<Review> {
  const { config, files, unchecked, runner, learned } = await judge(change, options);
  const settings = config?.review ?? DEFAULT_REVIEW;
  const remarks = (
    await Promise.all(files.map((file) => remarksOn(file, config!, runner, options.suggest ?? true)))
  ).flat();
  const findings = remarks.flatMap((remark) => remark.findings);
  return {
    ...learned,
    verdict: learned ? verdictWithoutConfig(findings, unchecked) : verdictOf(findings, unchecked, settings),
    settings,
    remarks,
    unchecked,
    checkedFiles: files.filter((file) => !file.skipped).length,
    oldFindings: files.reduce((sum, file) => sum + file.oldFindings, 0),
    addedSuppressions: files.flatMap(({ file, addedSuppressions }) =>
      addedSuppressions.map((suppression) => ({ path: file.path, ...suppression })),
    ),
    notices: config?.notices ?? [],
  };
}

function verdictOf(findings: readonly Finding[], unchecked: readonly Unchecked[], { failOn }: ReviewSettings): Verdict {
  const fails = unchecked.length > 0 || findings.some(({ severity }) => severity === 'error' || failOn === 'warning');
  if (!fails) return 'success';
  return failOn === 'never' ? 'neutral' : 'failure';
}

/** Installing the App must block nobody but for a syntax error. What went unchecked is still not called a success. */
function verdictWithoutConfig(findings: readonly Finding[], unchecked: readonly Unchecked[]): Verdict {
  if (findings.some(({ rule }) => rule === SYNTAX_RULE)) return 'failure';
  return unchecked.length > 0 || findings.some(({ rule }) => rule === LIMIT_RULE) ? 'neutral' : 'success';
}
