import { visiblePart } from './publish/comment.js';
import { paragraphs } from './publish/markdown.js';
import type { PublishedReview } from './pull-request-review.js';

/** What a pull request is told, as text for a terminal. */
export function transcriptOf({ plan, check }: PublishedReview): string {
  const comments = plan.comments.map(
    ({ path, lines, body }) => `Comment on ${place(path, lines.first, lines.last)}\n${indent(visiblePart(body))}`,
  );
  const annotations = check.annotations.map(({ path, start_line: first, end_line: last, title, message }) =>
    indent(`${place(path, first, last)}: ${message} (${title})`),
  );
  return paragraphs(
    ...comments,
    annotations.length > 0 && ['Annotations', ...annotations].join('\n'),
    `Check: ${check.conclusion} (${check.title})\n${indent(check.summary)}`,
  );
}

function place(path: string, first: number, last: number): string {
  return `${path}:${first}${last > first ? `-${last}` : ''}`;
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}
