import { checkResultFor } from '../../../src/github/publish/check-result.js';
import type { FindingGroup, ReportedFinding, Review } from '../../../src/review/review.js';

export function findingAt(line: number, fields: Partial<ReportedFinding> = {}): ReportedFinding {
  const place = { start: 0, end: 1, line, endLine: line, column: 1, endColumn: 2, lines: { first: line, last: line } };
  const what = { rule: 'indent', severity: 'error', message: 'Indent by 4.', phpcs: [], aboutFile: false } as const;
  return { path: 'a.php', fingerprint: `f${line}`, isSuggested: true, ...place, ...what, ...fields };
}

export function findingGroup(findings: ReportedFinding[], fields: Partial<FindingGroup> = {}): FindingGroup {
  const lines = { first: findings[0].line, last: findings.at(-1)!.line };
  const block = { ...lines, texts: Array.from({ length: lines.last - lines.first + 1 }, () => 'code();') };
  return { path: findings[0].path, lines, findings, block, ...fields };
}

export function reviewOf(groups: FindingGroup[], fields: Partial<Review> = {}): Review {
  const settings = { scope: 'changed-lines', failOn: 'error', maxComments: 25 } as const;
  const rest = {
    unchecked: [],
    checkedFiles: 1,
    oldFindings: 0,
    addedSuppressions: [],
    notices: [],
    unsupported: [],
    missingStandards: [],
  };
  return { verdict: 'failure', settings, groups, ...rest, ...fields };
}

export function summaryOf(findings: ReportedFinding[], fields: Partial<Review> = {}) {
  const review = reviewOf(
    findings.map((finding) => findingGroup([finding])),
    fields,
  );
  return checkResultFor(review, { mergeBaseSha: 'a'.repeat(40) });
}
