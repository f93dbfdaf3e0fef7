import type { Review } from '../../review/review.js';
import { annotationsFor } from './annotations.js';
import type { CheckResult } from './check-run.js';
import type { Refused } from './conversation.js';
import { allFindings, type Plan } from './plan.js';
import { summarise } from './summary.js';

export interface CheckContext {
  readonly mergeBaseSha: string;
  /** Without one, as for a merge group, every finding is an annotation. */
  readonly plan?: Plan;
  readonly refused?: Refused;
  readonly isDraft?: boolean;
  readonly isBackfill?: boolean;
  readonly mayCommit?: boolean;
}

/** It does not depend on which comments are new, so a second run on the same head gives the same result. */
export function checkResultFor(review: Review, context: CheckContext): CheckResult {
  const { mergeBaseSha, plan, refused, mayCommit = false } = context;
  const findings = allFindings(review);
  const planned = plan?.annotated ?? findings;
  const unposted = refused?.findings ?? [];
  // The two are capped apart, so that the second can be added to a run that already has the first.
  const annotations = [...annotationsFor(planned), ...annotationsFor(unposted)];
  const offersFixAll = mayCommit && findings.some(({ edits }) => edits);
  const summary = summarise(review, {
    annotated: annotations.length,
    unshown: planned.length + unposted.length - annotations.length,
    dismissed: plan?.dismissed ?? 0,
    withoutComments: whyNoComments(context),
    offersFixAll,
    mergeBaseSha,
  });
  const amends = refused && checkResultFor(review, { ...context, refused: undefined });
  return { ...summary, conclusion: review.verdict, annotations, offersFixAll, amends };
}

function whyNoComments({ refused, isDraft, isBackfill }: CheckContext): string | undefined {
  if (refused) return `The review comments could not be posted (${refused.reason}).`;
  if (isDraft) return 'Comments wait until this draft is ready for review.';
  return isBackfill
    ? 'This pull request was open before linephant came, so comments wait for its next push.'
    : undefined;
}
