import { defineRule, type HtmlComment, replace, type Span } from '../../src/rule-api.js';

/** Conditional comments, server-side includes and the markers of WordPress are read by programs, to the letter. */
const MARKER = /^(?:\[|<!\[|>|#\w+\s|\/?(?:more|nextpage|noteaser|noindex|googleo(?:n|ff))\b[^ ]*$)|<!$|<!\[endif\]$/;

export default defineRule({
  name: 'html-comment-layout',
  description:
    'Requires a short comment to be on one line with a space inside each marker, and the markers of a longer one to have lines of their own. The start and end of a comment are then easy to see. Conditional comments and server-side includes are left alone.',
  language: 'html',
  fixMayChange: ['comments'],
  messages: {
    markerSharesLine: ({ marker }: { marker: string }) =>
      `In a comment of several lines, give \`${marker}\` a line of its own.`,
    spread: () => 'Write a comment of one line on one line.',
    cramped: () => 'Put a space after `<!--` and before `-->`.',
  },
  example: { bad: '<!--Seating plan-->\n', good: '<!-- Seating plan -->\n' },
  create({ document, source, report }) {
    const holdsCode = (comment: HtmlComment): boolean => document.islands.anyStartsIn(comment);

    function checkShort(comment: HtmlComment, gaps: readonly Span[]): void {
      const isSpread = source.lineAt(comment.start) !== source.lineAt(comment.end - 1);
      if (!isSpread && gaps.every(({ start, end }) => end > start)) return;
      report({
        at: comment,
        id: isSpread ? 'spread' : 'cramped',
        fix: () => (holdsCode(comment) ? undefined : gaps.map((gap) => replace(gap, ' '))),
      });
    }

    function checkLong(comment: HtmlComment, gaps: readonly Span[]): void {
      const lineBreak = (): string => source.eol + source.indentOf(source.lineAt(comment.start));
      const markers = [
        { start: comment.start, end: comment.body.start },
        { start: comment.body.end, end: comment.end },
      ];
      gaps.forEach((gap, index) => {
        if (/[\r\n]/.test(document.text(gap))) return;
        report({
          at: markers[index],
          id: 'markerSharesLine',
          facts: { marker: document.text(markers[index]) },
          fix: () => (holdsCode(comment) ? undefined : replace(gap, lineBreak())),
        });
      });
    }

    return {
      comment(comment) {
        const { body } = comment;
        const text = document.text(body);
        const first = text.search(/[^ \t\r\n]/);
        if (first < 0 || MARKER.test(text)) return;
        const last = text.search(/[^ \t\r\n][ \t\r\n]*$/) + 1;
        const gaps = [
          { start: body.start, end: body.start + first },
          { start: body.start + last, end: body.end },
        ];
        (/[\r\n]/.test(text.slice(first, last)) ? checkLong : checkShort)(comment, gaps);
      },
    };
  },
});
