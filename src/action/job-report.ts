import { appendFileSync } from 'node:fs';
import { annotationCommand } from '../cli/formats/github.js';
import { print, printableLines } from '../cli/output.js';
import { paragraphs, prose } from '../github/publish/markdown.js';
import { allFindings } from '../github/publish/plan.js';
import { byPriority } from '../github/publish/priority.js';
import type { Outcome } from './review.js';

const PERMISSION_HINT =
  'For comments with one-click suggestions, give the job the permissions `pull-requests: write` and `checks: write`.';

/** Writes the job's annotations, its log and its summary. */
export async function reportOutcome({ review, check, unposted, lacksPermission }: Outcome): Promise<void> {
  // GitHub shows only the first ten of each severity. The log has all.
  const commands = byPriority(unposted, (finding) => [finding]).map((finding) =>
    annotationCommand(finding.path, finding),
  );
  const log = [
    ...allFindings(review).map(
      ({ path, line, column, severity, message, rule }) =>
        `${path}:${line}:${column}: ${severity}: ${message} [${rule}]`,
    ),
    ...review.notices,
    ...review.unchecked.map(({ path, reason }) => `Not checked: ${path === undefined ? '' : `${path}: `}${reason}`),
    `${check.title}.`,
  ];
  await print(`${commands.join('')}${printableLines(log.join('\n'))}\n`);
  writeJobSummary(check.title, paragraphs(check.summary, lacksPermission && PERMISSION_HINT));
}

export function writeJobSummary(title: string, markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, `${paragraphs(`## linephant: ${prose(title)}`, markdown)}\n`);
}
