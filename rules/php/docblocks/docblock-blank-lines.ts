import { type CommentLine, commentLines, summaryEnd } from '../../../src/analysis/comments/comment-lines.js';
import { defineRule, remove, Token } from '../../../src/rule-api.js';

const BLANK_LINE = String.raw`(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\*[ \t]*)?(?=[\r\n])`;
const BLANK_LINES = new RegExp(`(?:${BLANK_LINE})+`, 'g');

const isBlank = (line: CommentLine | undefined): boolean => !!line && /^[ \t*]*$/.test(line.text);

/** The runs of blank lines after the summary, and from the end of the description to the last tag. */
function repeatedBlanks(lines: readonly CommentLine[]): [first: number, last: number][] {
  const afterSummary = summaryEnd(lines) + 1;
  const firstTag = lines.findIndex(({ hasTag }) => hasTag);
  const tagsEnd = firstTag < 0 ? -1 : lines.findLastIndex(({ hasText }) => hasText);
  const runs: [number, number][] = [];
  for (let first = 1; first < lines.length; first++) {
    if (!isBlank(lines[first])) continue;
    let last = first;
    while (isBlank(lines[last + 1])) last++;
    const isAmongTags = afterSummary > 0 ? last + 1 >= firstTag : first > firstTag;
    if (last > first && (first === afterSummary || (isAmongTags && last < tagsEnd))) runs.push([first, last]);
    first = last;
  }
  return runs;
}

export default defineRule({
  name: 'docblock-blank-lines',
  description:
    'Forbids blank lines at the start and the end of a docblock, and more than one between its parts. They make it longer and separate nothing. Those within the description are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    atStart: () => 'Remove the blank line at the start of the docblock.',
    atEnd: () => 'Remove the blank line at the end of the docblock.',
    repeated: () => 'Keep only one blank line here.',
  },
  example: { bad: '<?php\n/**\n * Reads the scale.\n *\n */\n', good: '<?php\n/**\n * Reads the scale.\n */\n' },
  create: ({ document, source, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        const { tokens } = document;
        const text = tokens.text(token);
        const [opening, closing] = [tokens.line(token), tokens.endLine(token)];
        const reportLines = (id: 'atStart' | 'atEnd' | 'repeated', start: number, next: number): void => {
          const at = { start, end: source.lineEnd(source.lineAt(next - 1)) };
          report({ at, id, fix: () => remove({ start, end: next }) });
        };
        let hasRun = false;
        for (const { 0: run, index } of text.matchAll(BLANK_LINES)) {
          const first = source.lineAt(tokens.start(token) + index) + 1;
          const last = source.lineAt(tokens.start(token) + index + run.length);
          hasRun ||= last > first;
          if (last + 1 === closing && source.indentEnd(closing) === tokens.end(token) - 2) {
            // A docblock with no other line keeps one.
            const from = Math.max(first, opening + 2);
            if (from <= last) reportLines('atEnd', source.lineStart(from), source.lineStart(closing));
          } else if (index === '/**'.length) {
            reportLines('atStart', source.lineStart(first), source.lineStart(last + 1));
          }
        }
        if (!hasRun) return;
        const lines = commentLines(document, token);
        for (const [first, last] of repeatedBlanks(lines))
          reportLines('repeated', lines[first].start, lines[last].start);
      },
    },
  }),
});
