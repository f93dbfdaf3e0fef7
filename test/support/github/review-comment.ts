import { hunksOf, type FileDiff } from './git.js';
import { unprocessable } from './refusal.js';

export interface CommentFields {
  path: string;
  body: string;
  line: number;
  side?: string;
  start_line?: number;
}

/** The first comment of a review thread, and the state of that thread. */
export class ReviewComment {
  readonly path: string;
  body: string;
  startLine: number;
  line: number;
  isOutdated = false;
  isResolved = false;
  isMinimized = false;
  readonly replies: string[] = [];

  constructor(
    readonly id: number,
    readonly author: string,
    { path, body, line, start_line: startLine = line }: CommentFields,
  ) {
    this.path = path;
    this.body = body;
    this.startLine = startLine;
    this.line = line;
  }

  get suggestion() {
    return /^(`{3,})suggestion\n(.*?)^ {0,3}\1`*[ \t]*$/ms.exec(this.body)?.[2].split('\n').slice(0, -1);
  }

  /** Moves with its lines through a diff without context, or is outdated by it. */
  follow(diff: readonly FileDiff[]) {
    const file = diff.find(({ formerPath }) => formerPath === this.path);
    if (!file || this.isOutdated) return;
    let shift = 0;
    for (const { formerStart, formerLength, length } of hunksOf(file.patch)) {
      // An insertion names the line before it.
      const first = formerLength === 0 ? formerStart + 1 : formerStart;
      if (first + formerLength <= this.startLine) shift += length - formerLength;
      else if (first <= this.line) this.isOutdated = true;
    }
    if (file.status !== 'M') this.isOutdated = true;
    if (this.isOutdated) return;
    this.startLine += shift;
    this.line += shift;
  }
}

export function validateBody(body: string) {
  if (!body) unprocessable("Body can't be blank");
  if (body.length > 65_536) unprocessable('Body is too long (maximum is 65536 characters)');
}

export function validateComment(fields: CommentFields, files: readonly { filename: string; patch?: string }[]) {
  const { path, line, start_line: startLine } = fields;
  const refuse = (why: string) => unprocessable(`Pull request review thread ${why}`);
  validateBody(fields.body);
  const file = files.find(({ filename }) => filename === path) ?? refuse('path is invalid');
  const hunk =
    hunksOf(file.patch).find(({ start, length }) => start <= line && line < start + length) ??
    refuse('line must be part of the diff');
  if (startLine === undefined) return;
  if (startLine >= line) refuse('start line must precede the end line.');
  if (startLine < hunk.start) refuse('start line must be part of the same hunk as the line.');
}

/** The lines of the new file that have a deleted row right above them. */
function linesBelowDeletions(patch = '') {
  const lines = new Set<number>();
  let line = 0;
  for (const row of patch.split('\n')) {
    if (row.startsWith('@@')) line = hunksOf(row)[0].start;
    else if (row.startsWith('-')) lines.add(line);
    else if (!row.startsWith('\\')) line++;
  }
  return lines;
}

/** What the "Commit suggestions" button makes of one file. Throws where GitHub would not offer it. */
export function applySuggestions(text: string, comments: readonly ReviewComment[], patch?: string) {
  const belowDeletions = [...linesBelowDeletions(patch)];
  const lines = text.split('\n');
  let firstTaken = Infinity;
  for (const { suggestion, startLine, line, isOutdated, isResolved, path } of comments.toSorted(
    (a, b) => b.line - a.line,
  )) {
    const refuse = (why: string) => unprocessable(`The suggestion at ${path}:${line} ${why}`);
    if (!suggestion) return refuse('does not exist');
    if (isOutdated || isResolved) refuse('is outdated or resolved');
    if (belowDeletions.some((below) => startLine < below && below <= line)) refuse('spans a deleted row');
    if (line >= firstTaken) refuse('overlaps another');
    const replaced = lines.splice(startLine - 1, line - startLine + 1, ...suggestion);
    if (JSON.stringify(replaced) === JSON.stringify(suggestion)) refuse('changes nothing');
    firstTaken = startLine;
  }
  return lines.join('\n');
}
