import type { ReportedFinding } from '../../review/review.js';
import { shorten } from './markdown.js';
import { byPriority } from './priority.js';

/** Five requests' worth. Nobody reads more, and every request delays the verdict and spends the allowance. */
const MOST_ANNOTATIONS = 250;

/** GitHub shows its message as plain text. */
export interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly start_column?: number;
  readonly end_column?: number;
  readonly annotation_level: 'failure' | 'warning';
  readonly title: string;
  readonly message: string;
}

export function annotationsFor(findings: readonly ReportedFinding[]): Annotation[] {
  const chosen = new Set(byPriority(findings, (finding) => [finding]).slice(0, MOST_ANNOTATIONS));
  return findings.filter((finding) => chosen.has(finding)).map(annotationFor);
}

function annotationFor(finding: ReportedFinding): Annotation {
  const { path, lines, line, endLine, column, endColumn } = finding;
  const isOnOneLine = [lines.last, line, endLine].every((other) => other === lines.first);
  return {
    path,
    start_line: lines.first,
    end_line: lines.last,
    ...(isOnOneLine && { start_column: column, end_column: Math.max(column, endColumn - 1) }),
    annotation_level: finding.severity === 'error' ? 'failure' : 'warning',
    title: shorten(finding.rule, 255),
    message: shorten(finding.message, 2000),
  };
}
